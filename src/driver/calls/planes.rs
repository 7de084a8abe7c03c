//! Writing pixels to the planes of the chip's RAM.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Command, Content, Family, Overrides, PlaneWrite, Window};
use crate::driver::fault::Fault;
use crate::driver::modes::{FamilyOf, ModeOf};
use crate::driver::picture::{FailureOf, Picture};
use crate::driver::plan::window_for;
use crate::driver::reader::{Reader, ready_bytes};
use crate::error::Stage;
use crate::graphics::{Layout, Region};
use crate::link::{Buffer, Controllers, Target};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Writes the whole picture. One controller gets all of its planes, and then the other does.
    pub(super) async fn write_planes<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        self.state.stage = Stage::Sending;
        for controller in 0..P::Controllers::COUNT {
            for plane_write in in_chip::<P>(self.settings.overrides(mode).planes(mode)) {
                let half = Layout::<P>::of_controller(controller.into());
                self.write_plane(mode, plane_write, half, picture).await?;
            }
        }
        Ok(())
    }

    /// Writes a window and leaves it open, so that it limits the refresh too.
    pub(super) async fn write_window<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        region: &Region,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let Some(window) = window_for(region, &Layout::<P>::of_controller(0)) else {
            return Ok(());
        };
        self.enter_window(mode, &window).await?;
        for plane_write in in_chip::<P>(self.settings.overrides(mode).planes(mode)) {
            self.write_plane(mode, plane_write, window, picture).await?;
        }
        Ok(())
    }

    /// Rewrites a region of each plane. A plane gets `content` if that is given, and otherwise what
    /// the mode puts there.
    pub(super) async fn patch_planes<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        region: &Region,
        content: Option<Content>,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        for controller in 0..P::Controllers::COUNT {
            let half = Layout::<P>::of_controller(controller.into());
            let Some(window) = window_for(region, &half) else { continue };
            for plane_write in in_chip::<P>(self.settings.overrides(mode).planes(mode)) {
                let plane_write =
                    PlaneWrite { content: content.unwrap_or(plane_write.content), ..*plane_write };
                if plane_write.content == Content::Old && picture.old_is_shown() {
                    continue;
                }
                self.enter_window(mode, &window).await?;
                self.write_plane(mode, &plane_write, window, picture).await?;
                self.send_to(target::<P>(&window), FamilyOf::<P>::LEAVE_WINDOW).await?;
            }
        }
        Ok(())
    }

    /// Sets the window back to the whole panel, as GxEPD2 does before it refreshes.
    pub(super) async fn widen_window(&mut self, mode: ModeOf<P>) -> Result<(), Fault<L::Error>> {
        let whole = FamilyOf::<P>::set_window(in_ram::<P>(mode, &Layout::<P>::of_controller(0)));
        self.send_to(Target::All, whole.as_ref()).await?;
        let repeated = || FamilyOf::<P>::REPEATED_AFTER_WINDOW;
        let set_up = self.settings.overrides(mode).adjust(mode.set_up);
        let again = set_up.filter(|command| Some(command.borrow().opcode()) == repeated());
        only_if(|| repeated().is_some(), || self.send_all(again)).await
    }

    async fn enter_window(
        &mut self,
        mode: ModeOf<P>,
        window: &Region,
    ) -> Result<(), Fault<L::Error>> {
        let (to, limits) =
            (target::<P>(window), FamilyOf::<P>::set_window(in_ram::<P>(mode, window)));
        self.send_to(to, FamilyOf::<P>::ENTER_WINDOW).await?;
        self.send_to(to, limits.as_ref()).await
    }

    async fn write_plane<I: Picture>(
        &mut self,
        mode: ModeOf<P>,
        plane_write: &PlaneWrite,
        window: Region,
        picture: &mut I,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let to = target::<P>(&window);
        {
            // A plane that is already in memory, in the chip's format, is sent as the parameters of
            // its command.
            let bytes = ready_bytes(picture, plane_write.content).unwrap_or_default();
            let pixels =
                Command::with_inverted_bytes(plane_write.opcode, bytes, plane_write.inversion)
                    .to(to);
            let commands = FamilyOf::<P>::write_at(in_ram::<P>(mode, &window), pixels);
            self.send_all(commands.as_ref().iter()).await?;
        }
        let mut reader = Reader::new(picture, plane_write, window);
        while !reader.lies_in_memory() && reader.draw_ahead() {
            // The buffer stays off the stack while a band is drawn.
            out_of_line(|| self.write_pixels(to, &mut reader)).await?;
        }
        Ok(())
    }

    async fn write_pixels<I: Picture>(
        &mut self,
        to: Target,
        reader: &mut Reader<'_, I>,
    ) -> Result<(), FailureOf<L::Error, I>> {
        let mut buffer = Buffer::new();
        // Checking this again after each `await` lets the compiler remove the loop when the picture
        // is a frame.
        while !reader.lies_in_memory() {
            let length @ 1.. = reader.fill(buffer.payload(self.words()))? else { break };
            self.write(to, buffer.data(length)).await?;
        }
        Ok(())
    }

    async fn send_to(
        &mut self,
        to: Target,
        commands: &[Command<'static, P::Chip>],
    ) -> Result<(), Fault<L::Error>> {
        for command in commands {
            self.send_op(command.op.to(to)).await?;
        }
        Ok(())
    }
}

/// Leaves out the second write on a chip that has only one plane.
fn in_chip<P: Panel>(plane_writes: &[PlaneWrite; 2]) -> &[PlaneWrite] {
    plane_writes.get(..FamilyOf::<P>::PLANES).unwrap_or_default()
}

/// The controller that a window lies on.
fn target<P: Panel>(window: &Region) -> Target {
    let is_on_slave = P::Controllers::COUNT == 2 && window.left >= u32::from(P::WIDTH / 2);
    if is_on_slave { Target::Slave } else { Target::Master }
}

/// Converts a window to the RAM addresses of the controller that it lies on.
fn in_ram<P: Panel>(mode: ModeOf<P>, window: &Region) -> Window {
    let origin = if target::<P>(window) == Target::Slave { P::WIDTH / 2 } else { 0 };
    Window {
        left: mode.left + window.left as u16 - origin,
        right: mode.left + window.right as u16 - 1 - origin,
        first_row: mode.row(window.top as u16),
        last_row: mode.row(window.bottom as u16 - 1),
    }
}
