//! A refresh that first proves that the chip holds the picture.

use super::cursor::Cursor;
use super::feed::Feed;
use super::plan::{Route, transfer};
use super::script::Part;
use super::{Job, JobCause, Picture, Step, ask, judge_probe, probe};
use crate::controller::{Chip, ssd1619a, uc8175};
use crate::driver::Settings;
use crate::driver::state::State;
use crate::error::{Cause, Refusal, Stage};
use crate::graphics::Layout;
use crate::link::{Controllers, Target};
use crate::panels::Panel;

/// For each row of RAM: the plane, the two counters, and the two steps of asking.
const STEPS_A_ROW: usize = 5;

/// The sources are read a second time, so the check does not lean on what was sent.
pub(in crate::driver) struct Checked<P: Panel, F> {
    picture: Picture<P, F>,
    /// The step of the check that the picture is paused for, counted from one.
    index: usize,
    crc_reply: u16,
}

impl<P: Panel, F: Feed<P>> Checked<P, F> {
    pub fn new(mut picture: Picture<P, F>) -> Self {
        picture.script.until = Part::Tune;
        Self { picture, index: 0, crc_reply: 0 }
    }

    fn is_probing(&self) -> bool {
        self.picture.script.until == Part::Tune
    }

    fn cursor(&self, number: usize) -> Cursor {
        let plan = self.picture.feed.plan();
        let region = (plan.route == Route::Window).then_some(&plan.sent);
        transfer::<P>(self.picture.script.recipe, number, region, Part::Planes)
            .map_or(Cursor::idle(), |(_, cursor)| cursor)
    }

    /// How many steps the check has that the picture is paused for.
    fn steps(&self) -> usize {
        if self.is_probing() || P::Chip::DIALECT.is_uc81xx() {
            2
        } else {
            2 * usize::from(P::HEIGHT) * STEPS_A_ROW
        }
    }

    fn check_step(&mut self, index: usize) -> Option<Step<'_>> {
        if self.is_probing() {
            return probe::<P::Chip>(Target::Master, index);
        }
        if P::Chip::DIALECT.is_uc81xx() {
            return ask::<P::Chip>(const { &uc8175::crc().inquiry.query }, 2, index);
        }
        let (rows_read, height) = (index / STEPS_A_ROW, usize::from(P::HEIGHT));
        let (plane, row) = (rows_read / height, rows_read % height);
        let command = match index % STEPS_A_ROW {
            0 if row == 0 => {
                self.picture.script.cursor = self.cursor(plane);
                ssd1619a::ram_to_read(plane == 1)
            }
            0 => return Some(Step::Nothing),
            1 => ssd1619a::column_counter(0),
            2 => ssd1619a::row_counter(row as u16),
            later => {
                let length = 1 + Layout::<P>::ROW_BYTES as usize;
                return ask::<P::Chip>(const { &ssd1619a::ram().inquiry.query }, length, later - 3);
            }
        };
        Some(self.picture.script.send(command.op))
    }

    fn expected_crc<B>(&mut self) -> Result<u16, JobCause<B, P, Self>> {
        let (mut crc, mut bytes) = (uc8175::CRC_START, [0; 32]);
        for number in 0..2 {
            self.picture.script.cursor = self.cursor(number);
            while let length @ 1.. = self.picture.fill(&mut bytes)? {
                crc = uc8175::add_to_crc(crc, bytes.get(..length).unwrap_or_default());
            }
        }
        Ok(crc)
    }

    fn matches_picture<B>(&mut self, heard: &[u8]) -> Result<bool, JobCause<B, P, Self>> {
        let mut bytes = [0; 32];
        for heard in heard.chunks(32) {
            let expected = bytes.get_mut(..heard.len()).unwrap_or_default();
            self.picture.fill(expected)?;
            if expected != heard {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<P: Panel, F: Feed<P>> Job<P> for Checked<P, F> {
    type SourceError = F::SourceError;
    type OldSourceError = F::OldSourceError;

    fn begin(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Result<(), Refusal> {
        const { assert!(P::Controllers::COUNT == 1, "only a panel with one controller can be checked") };
        self.picture.begin(settings, wired, state)
    }

    fn next(
        &mut self,
        settings: &impl Settings<P>,
        wired: bool,
        state: &mut State<P>,
    ) -> Option<Step<'_>> {
        let (part, until) = (self.picture.script.part, self.picture.script.until);
        if part == Part::Done || until == Part::Wake {
            return None;
        }
        if part < until {
            return Some(self.picture.next(settings, wired, state).unwrap_or(Step::Nothing));
        }
        if self.index < self.steps() {
            self.index += 1;
            return self.check_step(self.index - 1);
        }
        self.index = 0;
        self.picture.script.until = if self.is_probing() { Part::Start } else { Part::Done };
        Some(Step::Nothing)
    }

    fn stage(&self) -> Stage {
        if self.index > 0 { Stage::Verifying } else { self.picture.stage() }
    }

    fn draw_ahead(&mut self) -> bool {
        self.picture.draw_ahead()
    }

    fn fill<B>(&mut self, into: &mut [u8]) -> Result<usize, JobCause<B, P, Self>> {
        self.picture.fill(into)
    }

    fn hear<B>(&mut self, offset: usize, bytes: &[u8]) -> Result<(), JobCause<B, P, Self>> {
        if self.is_probing() {
            return judge_probe(bytes);
        }
        let agrees = if P::Chip::DIALECT.is_uc81xx() {
            self.crc_reply =
                bytes.iter().fold(self.crc_reply, |crc, &byte| crc << 8 | u16::from(byte));
            offset + bytes.len() < 2 || self.crc_reply == self.expected_crc()?
        } else {
            // Each row's reply starts with a dummy byte.
            self.matches_picture(bytes.get(usize::from(offset == 0)..).unwrap_or_default())?
        };
        if agrees { Ok(()) } else { Err(Cause::Mismatch) }
    }
}
