//! Sending commands and reading replies. Every call goes through here.

use super::epd::Epd;
use super::prelude::*;
use crate::controller::{Busy, Command, Family, Op};
use crate::driver::fault::Fault;
use crate::driver::modes::FamilyOf;
use crate::link::{Buffer, Packet, Target};

#[blocking_or_async]
impl<P: Panel, L: Link, BUSY: BusyLine, RST: ResetLine, DELAY: DelayNs, O: Settings<P>>
    Epd<P, L, BUSY, RST, DELAY, O>
{
    /// Sends the commands, and waits after each one that makes the chip busy.
    pub(super) async fn send_all<'a>(
        &mut self,
        commands: impl Iterator<Item: Borrow<Command<'a, P::Chip>>>,
    ) -> Result<(), Fault<L::Error>> {
        let mut buffer = Buffer::new();
        for command in commands {
            let op = &command.borrow().op;
            let (mut next, mut rest) = (Some(buffer.opcode(op.opcode)), op.parameters());
            while let Some(packet) = next {
                self.write(op.to, packet).await?;
                next = buffer.take(&mut rest, self.words(), op.inversion());
            }
            if op.busy != Busy::No {
                self.wait(op.busy).await?;
            }
        }
        Ok(())
    }

    pub(super) async fn send_op(&mut self, op: Op<'_>) -> Result<(), Fault<L::Error>> {
        self.send_all([Command::from_op(op)].iter()).await
    }

    pub(super) async fn write(
        &mut self,
        to: Target,
        packet: Packet<'_>,
    ) -> Result<(), Fault<L::Error>> {
        let written = self.link.write(to, packet).await;
        if let gap @ 1.. = self.settings.get().select_gap_ns() {
            self.delay.delay_ns(gap).await;
        }
        Ok(written?)
    }

    pub(super) fn words(&self) -> usize {
        self.settings.get().words(false)
    }

    /// Sends a query and reads `length` bytes, which it passes to `on_reply` a packet at a time.
    pub(super) async fn query<E: From<Fault<L::Error>>>(
        &mut self,
        query: &Op<'_>,
        mut length: usize,
        mut on_reply: impl FnMut(&[u8]) -> Result<(), E>,
    ) -> Result<(), E>
    where
        L: ReadLink<P::Chip>,
    {
        let mut opcode = Some(query.opcode);
        if FamilyOf::<P>::QUERY_IS_SEPARATE {
            self.send_op(*query).await?;
            opcode = None;
        }
        let mut buffer = Buffer::new();
        while length > 0 {
            let reply = buffer.payload(self.settings.get().words(opcode.is_some()).min(length));
            let read = self.link.read(query.to, opcode.take(), reply).await;
            if let gap @ 1.. = self.settings.get().select_gap_ns() {
                self.delay.delay_ns(gap).await;
            }
            read.map_err(Fault::from)?;
            on_reply(reply)?;
            length -= reply.len();
        }
        Ok(())
    }

    /// Checks that the chip answers on SDA, by reading a register that is never 00h or FFh. It
    /// returns that register.
    pub(super) async fn probe(&mut self, from: Target) -> Result<u8, Fault<L::Error>>
    where
        L: ReadLink<P::Chip>,
    {
        let mut probed = 0;
        let check = |reply: &[u8]| {
            probed = reply.first().copied().unwrap_or(0);
            if matches!(probed, 0x00 | 0xff) { Err(Fault::NoAnswer) } else { Ok(()) }
        };
        self.query(&FamilyOf::<P>::PROBE.to(from), 1, check).await?;
        Ok(probed)
    }
}
