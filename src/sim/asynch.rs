//! The embedded-hal-async traits for the simulated pins, SPI and delay. They work on any executor.
//!
//! A future that has to wait records its deadline and yields. When it is polled again, it advances
//! the virtual clock to that deadline, unless another future has an earlier one. Futures that race
//! therefore finish in the same order as they would in real time.

use core::future::poll_fn;
use core::pin::pin;
use core::sync::atomic::{AtomicU64, Ordering};
use core::task::{Context, Poll, Waker};
use core::time::Duration;

use embedded_hal::spi as blocking;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::digital::Wait;
use embedded_hal_async::spi::{Operation, SpiBus, SpiDevice};

use super::board::{Board, SharedBoard};
use super::conditions::BusyWire;
use super::pins::Fault;
use super::wires::{Bus, Busy, Delay, Spi, Word, perform_all};

/// Runs a future to completion, so that a test needs no executor.
///
/// It polls in a loop, so the future should only wait for the simulator's pins, SPI and delay.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Yields once. This gives the caller a chance to drop the future, as it could during a real
/// transfer.
async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if core::mem::replace(&mut yielded, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

struct Timer<'a> {
    board: &'a SharedBoard,
    number: u64,
}

impl Drop for Timer<'_> {
    fn drop(&mut self) {
        self.board.lock().timers.remove(&self.number);
    }
}

enum Progress {
    Done,
    /// The time at which to check again, or `None` if only an action of the host can end the wait.
    NotBefore(Option<Duration>),
}

async fn until(shared: &SharedBoard, mut check: impl FnMut(&mut Board) -> Progress) {
    static TIMERS_MADE: AtomicU64 = AtomicU64::new(0);
    let timer = Timer { board: shared, number: TIMERS_MADE.fetch_add(1, Ordering::Relaxed) };
    loop {
        {
            let mut board = shared.lock();
            let Progress::NotBefore(deadline) = check(&mut board) else { return };
            match deadline {
                Some(deadline) => board.timers.insert(timer.number, deadline),
                None => board.timers.remove(&timer.number),
            };
        }
        yield_once().await;
        let mut board = shared.lock();
        if let Some(&deadline) = board.timers.get(&timer.number) {
            if board.timers.values().all(|&other| other >= deadline) {
                let time = deadline.saturating_sub(board.world.now);
                board.delay(time);
            }
        }
    }
}

impl Delay {
    async fn sleep(&self, time: Duration) {
        let end = {
            let world = &self.0.lock().world;
            world.now.saturating_add(world.conditions.rounded_up(time))
        };
        until(&self.0, |board| {
            if board.world.now >= end { Progress::Done } else { Progress::NotBefore(Some(end)) }
        })
        .await;
    }
}

impl DelayNs for Delay {
    async fn delay_ns(&mut self, nanoseconds: u32) {
        self.sleep(Duration::from_nanos(nanoseconds.into())).await;
    }

    async fn delay_ms(&mut self, milliseconds: u32) {
        self.sleep(Duration::from_millis(milliseconds.into())).await;
    }
}

impl Busy {
    async fn level(&self, high: bool) -> Result<(), Fault> {
        let (began, mut wrong) = {
            let mut board = self.0.lock();
            board.operation(false)?;
            (board.world.now, board.busy_read_is_wrong())
        };
        until(&self.0, |board| {
            let is_there = board.read_busy() == high;
            if core::mem::take(&mut wrong) {
                return if is_there { Progress::NotBefore(Some(began)) } else { Progress::Done };
            }
            match latched_spike_end(board, began, high) {
                Some(end) if end > board.world.now => Progress::NotBefore(Some(end)),
                None if !is_there => Progress::NotBefore(next_edge(board)),
                _ => Progress::Done,
            }
        })
        .await;
        Ok(())
    }
}

/// If edges are latched, finds a spike to the wanted level that started after `began`, and returns
/// the time at which that spike ends.
fn latched_spike_end(board: &Board, began: Duration, high: bool) -> Option<Duration> {
    let conditions = &board.world.conditions;
    let spikes = conditions.busy_spikes.iter().filter(|spike| {
        conditions.latches_edges
            && (began < spike.start && spike.start <= board.world.now)
            && board.busy_without_spikes(spike.start) != high
    });
    spikes.map(|spike| spike.end).min()
}

/// The next time at which BUSY may change if the host does nothing.
fn next_edge(board: &Board) -> Option<Duration> {
    let (now, conditions) = (board.world.now, &board.world.conditions);
    let work = board.controllers.iter().flat_map(|chip| [chip.busy().start, chip.busy().end]);
    let spikes = conditions.busy_spikes.iter().flat_map(|spike| [spike.start, spike.end]);
    let hum =
        (conditions.busy == BusyWire::Humming).then(|| now.saturating_add(conditions.hum(now).1));
    work.chain(spikes).chain(hum).filter(|&edge| now < edge && edge < Duration::MAX).min()
}

impl Wait for Busy {
    async fn wait_for_high(&mut self) -> Result<(), Fault> {
        self.level(true).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Fault> {
        self.level(false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Fault> {
        self.level(false).await?;
        self.level(true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Fault> {
        self.level(true).await?;
        self.level(false).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Fault> {
        let high = self.0.lock().read_busy();
        self.level(!high).await
    }
}

/// Yields before and after the transfer, so that the future can be dropped on either side of it.
async fn between_yields<T>(transfer: impl FnOnce() -> T) -> T {
    yield_once().await;
    let outcome = transfer();
    yield_once().await;
    outcome
}

impl<W: Word> SpiDevice<W> for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Fault> {
        if !self.board.lock().world.conditions.drop_leaves_select_low {
            return between_yields(|| blocking::SpiDevice::transaction(self, operations)).await;
        }
        self.board.lock().begin_transaction(self.selects);
        let outcome = between_yields(|| perform_all(&mut self.board.lock(), operations)).await;
        self.board.lock().end_transaction(self.selects);
        outcome
    }
}

impl<W: Word> SpiBus<W> for Bus {
    async fn read(&mut self, words: &mut [W]) -> Result<(), Fault> {
        between_yields(|| blocking::SpiBus::read(self, words)).await
    }

    async fn write(&mut self, words: &[W]) -> Result<(), Fault> {
        between_yields(|| blocking::SpiBus::write(self, words)).await
    }

    async fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), Fault> {
        between_yields(|| blocking::SpiBus::transfer(self, read, write)).await
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Fault> {
        between_yields(|| blocking::SpiBus::transfer_in_place(self, words)).await
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        blocking::SpiBus::<W>::flush(self)
    }
}
