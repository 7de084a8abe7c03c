//! RES#, commands and replies: the bottom of every procedure.

use core::borrow::Borrow;

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Chip, Command, Family, Op};
use crate::driver::fault::Fault;
use crate::driver::modes::FamilyOf;
use crate::driver::state::Activity;
use crate::driver::wait::Wait;
use crate::error::{Cause, Error};
use crate::link::{Buffer, LinkError, Packet, Target};

#[flavour]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Ends every call that touched the panel. After a failure a reset turns the high voltage off,
    /// and each part of it is tried, whatever became of the one before.
    pub(super) async fn conclude<S, Old>(
        &mut self,
        outcome: Result<(), Cause<L::Error, S, Old>>,
    ) -> Result<(), Error<L::Error, S, Old>> {
        let Err(cause) = outcome else { return Ok(()) };
        self.state.forget_registers();
        if self.hold_reset(false, self.settings.get().reset_ms[1]).await.is_ok() {
            self.state.activity = Activity::Resting;
        }
        let _ = self.reset.set_reset(true);
        let _ = self.reset.set_supply(false);
        Err(Error { stage: self.state.stage, cause })
    }

    pub(super) async fn hardware_reset(&mut self) -> Result<(), Fault<L::Error>> {
        if self.state.may_be_refreshing() {
            self.wait(Wait::Drain).await?;
        }
        self.state.forget_registers();
        self.reset.set_supply(true)?;
        let [before, low, after] = self.settings.get().reset_ms;
        self.hold_reset(true, before).await?;
        self.hold_reset(false, low).await?;
        self.hold_reset(true, after).await?;
        self.wait(Wait::Reset).await
    }

    async fn hold_reset(&mut self, high: bool, milliseconds: u16) -> Result<(), Fault<L::Error>> {
        self.reset.set_reset(high)?;
        self.delay.delay_ms(milliseconds.into()).await;
        Ok(())
    }

    pub(super) async fn send_all(
        &mut self,
        commands: impl Iterator<Item: Borrow<Command<'static, P::Chip>>>,
    ) -> Result<(), Fault<L::Error>> {
        for command in commands {
            self.send_op(&command.borrow().op).await?;
        }
        Ok(())
    }

    /// Sends a command, and waits if it makes the chip busy. Out of line, as `write_pixels` is.
    #[inline(never)]
    pub(super) async fn send_op(&mut self, op: &Op<'_>) -> Result<(), Fault<L::Error>> {
        let mut buffer = Buffer::new();
        self.write(op.to, buffer.opcode(op.opcode)).await?;
        let mut rest = op.parameters();
        while let Some(packet) = buffer.take(&mut rest, self.settings.get().words(false)) {
            self.write(op.to, packet).await?;
        }
        self.wait(Wait::after(op.busy)).await
    }

    pub(super) async fn write(
        &mut self,
        to: Target,
        packet: Packet<'_>,
    ) -> Result<(), Fault<L::Error>> {
        let written = self.link.write(to, packet).await;
        self.end_transaction(written).await
    }

    /// Sends a query and reads `length` bytes, handing them to `hear` as they come.
    pub(super) async fn query<E: From<Fault<L::Error>>>(
        &mut self,
        query: &Op<'_>,
        mut length: usize,
        mut hear: impl FnMut(&[u8]) -> Result<(), E>,
    ) -> Result<(), E>
    where
        L: ReadLink<P::Chip>,
    {
        let mut opcode = Some(query.opcode);
        if FamilyOf::<P>::QUERY_GOES_APART {
            self.send_op(query).await?;
            opcode = None;
        }
        let mut buffer = Buffer::new();
        while length > 0 {
            let reply = buffer.payload(self.settings.get().words(opcode.is_some()).min(length));
            let read = self.link.read(query.to, opcode.take(), reply).await;
            self.end_transaction(read).await?;
            hear(reply)?;
            length -= reply.len();
        }
        Ok(())
    }

    /// Tells a dead SDA from a real reading. Gives the byte that it read.
    pub(super) async fn probe(&mut self, from: Target) -> Result<u8, Fault<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        let mut probed = 0;
        let judge = |reply: &[u8]| {
            probed = reply.first().copied().unwrap_or(0);
            if matches!(probed, 0x00 | 0xff) { Err(Fault::NoAnswer) } else { Ok(()) }
        };
        self.query(&FamilyOf::<P>::PROBE.to(from), 1, judge).await?;
        Ok(probed)
    }

    async fn end_transaction(
        &mut self,
        outcome: Result<(), LinkError<L::Error>>,
    ) -> Result<(), Fault<L::Error>> {
        if P::Chip::SHEET.select_gap_ns > 0 {
            self.delay.delay_ns(P::Chip::SHEET.select_gap_ns).await;
        }
        outcome.map_err(Fault::from)
    }
}
