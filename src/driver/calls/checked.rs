//! Refreshes that first check that the chip received the picture intact.

use embedded_graphics_core::primitives::Rectangle;

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Checkable, Overrides, TransferCheck};
use crate::driver::fault::Fault;
use crate::driver::modes;
use crate::driver::picture::{Change, FailureOf, Picture, Whole};
use crate::driver::plan::{Plan, RamUse, Transfer, window_for};
use crate::driver::reader::Reader;
use crate::driver::state::ResetFor;
use crate::error::{Error, Stage};
use crate::graphics::{Layout, Source};
use crate::link::{Controllers, Target};
use crate::panels::FastUpdate;

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Like [`show`](Self::show), but it refreshes only if the chip's CRC or RAM matches the
    /// picture.
    pub async fn show_checked<S: Source<P>>(
        &mut self,
        picture: S,
    ) -> Result<(), Error<L::Error, S::Error>>
    where
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        let mut picture = Whole::new(picture);
        self.check_arguments(&mut picture)?;
        let outcome = self.refresh_checked(&Plan::whole(modes::full::<P>()), &mut picture).await;
        self.conclude(outcome).await
    }

    /// Like [`update`](Self::update), but it refreshes only if the chip's CRC matches the pictures.
    pub async fn update_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.change_checked(Change::new(old, new, None)).await
    }

    /// Like [`update_area`](Self::update_area), but it refreshes only if the chip's CRC matches the
    /// pictures.
    pub async fn update_area_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        old: Old,
        new: New,
        area: Rectangle,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
        L: ReadLink<P::Chip>,
        P::Chip: Checkable,
    {
        self.change_checked(Change::new(old, new, Some(area))).await
    }
}

#[blocking_or_async]
impl<P, L, BUSY, RST, DELAY, O> Epd<P, L, BUSY, RST, DELAY, O>
where
    P: Panel<Chip: Checkable>,
    L: ReadLink<P::Chip>,
    BUSY: BusyLine,
    RST: ResetLine,
    DELAY: DelayNs,
    O: Settings<P>,
{
    async fn change_checked<Old: Source<P>, New: Source<P>>(
        &mut self,
        mut change: Change<P, Old, New>,
    ) -> Result<(), Error<L::Error, New::Error, Old::Error>>
    where
        P: FastUpdate,
    {
        // Only what this call sends can be checked, so it does not start from the chip's RAM.
        let plan = self.plan(modes::fast::<P>(), &mut change, RamUse::Nothing)?;
        let Some(plan) = plan else { return Ok(()) };
        let outcome = self.refresh_checked(&plan, &mut change).await;
        self.conclude(outcome).await
    }

    async fn refresh_checked<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        const { assert!(P::Controllers::COUNT == 1, "only a panel with one controller can be checked") };
        self.wake(ResetFor::Refresh, plan.mode).await?;
        self.state.stage = Stage::Verifying;
        self.probe(Target::Master).await?;
        self.state.stage = Stage::SettingUp;
        self.send_all(self.settings.overrides(plan.mode).prepare(plan.mode)).await?;
        self.transfer(plan, picture).await?;
        self.verify(plan, picture).await?;
        self.start_refresh(plan.mode).await?;
        Ok(self.finish(plan.mode).await?)
    }

    /// Compares the chip's RAM with the picture. The picture is read a second time, so that the
    /// check does not depend on the bytes that were sent.
    async fn verify<I: Picture>(
        &mut self,
        plan: &Plan<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.state.stage = Stage::Verifying;
        let whole = Layout::<P>::of_controller(0);
        let sent = match plan.transfer {
            Transfer::Window(region) => window_for(&region, &whole).unwrap_or(whole),
            _ => whole,
        };
        let planes = *self.settings.overrides(plan.mode).planes(plan.mode);
        match P::Chip::TRANSFER_CHECK {
            TransferCheck::Crc { query, start, add } => {
                let (mut theirs, mut ours, mut bytes) = (0, start, [0; 32]);
                let gather = |reply: &[u8]| {
                    theirs = reply.iter().fold(theirs, |crc, &byte| crc << 8 | u16::from(byte));
                    Ok::<(), Fault<L::Error>>(())
                };
                self.query(&query, 2, gather).await?;
                for plane_write in &planes {
                    let mut reader = Reader::new(picture, plane_write, sent);
                    while let length @ 1.. = reader.fill(&mut bytes)? {
                        ours = add(ours, bytes.get(..length).unwrap_or_default());
                    }
                }
                if theirs == ours { Ok(()) } else { Err(Fault::Mismatch.into()) }
            }
            TransferCheck::ReadBack { query, select_plane, select_row } => {
                for plane_write in &planes {
                    let mut reader = Reader::new(picture, plane_write, sent);
                    self.send_op(select_plane(plane_write.opcode).op).await?;
                    for y in 0..P::HEIGHT {
                        self.send_all(select_row(plan.mode.left, plan.mode.row(y)).iter()).await?;
                        let mut dummies = 1;
                        let compare = |reply: &[u8]| {
                            let pixels = reply.get(core::mem::take(&mut dummies)..);
                            compare(&mut reader, pixels.unwrap_or_default())
                        };
                        self.query(&query, 1 + sent.columns() as usize, compare).await?;
                    }
                }
                Ok(())
            }
        }
    }
}

/// Fails unless `received` equals the reader's next bytes.
fn compare<B, I: Picture>(
    reader: &mut Reader<'_, I>,
    received: &[u8],
) -> Result<(), FailureOf<B, I>> {
    let mut bytes = [0; 32];
    for received in received.chunks(32) {
        let expected = bytes.get_mut(..received.len()).unwrap_or_default();
        reader.fill(expected)?;
        if expected != received {
            return Err(Fault::Mismatch.into());
        }
    }
    Ok(())
}
