//! What must stay usable where `usize` has 16 bits: the small frames, and bands on every panel.
#![no_std]

use core::convert::Infallible;

use embedded_graphics_core::prelude::*;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use gooddisplay_epd::link::{
    Controllers, Link, LinkError, OneController, Packet, Target, TwoControllers,
};
use gooddisplay_epd::panels::{Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Bands, Epd, Frame, Mono, TriColor};

pub struct Wires<'a> {
    pub busy: &'a mut dyn InputPin<Error = Infallible>,
    pub reset: &'a mut dyn OutputPin<Error = Infallible>,
    pub delay: &'a mut dyn DelayNs,
}

pub struct Nowhere<C>(pub core::marker::PhantomData<C>);

impl<C: Controllers> Link for Nowhere<C> {
    type Error = Infallible;
    type Controllers = C;

    fn write(&mut self, _: Target, packet: Packet<'_>) -> Result<(), LinkError<Infallible>> {
        core::hint::black_box(packet.into_packed());
        Ok(())
    }
}

pub fn bands(link: Nowhere<TwoControllers>, wires: Wires<'_>, a: &mut [u8], b: &mut [u8]) -> bool {
    let mut epd = Epd::new(Gdem1085z51, link, wires.busy, wires.reset, wires.delay);
    let shown = epd.show(Bands::new(a, |band| band.clear(TriColor::Red)));
    let (link, busy, reset, delay) = epd.release();
    let (old, new) = (Bands::new(a, |_| Ok(())), Bands::new(b, |band| band.clear(Mono::Black)));
    shown.and(Epd::new(Gdem1085t51, link, busy, reset, delay).update(old, new)).is_ok()
}

pub fn frames(
    link: Nowhere<OneController>,
    wires: Wires<'_>,
    frame: &mut Frame<Gdew026z39>,
) -> bool {
    let Ok(()) = frame.fill_solid(&frame.bounding_box(), TriColor::Red);
    let mut epd = Epd::new(Gdew026z39, link, wires.busy, wires.reset, wires.delay);
    let shown = epd.show(&*frame);
    let (link, busy, reset, delay) = epd.release();
    shown.and(Epd::new(Gdew0102i4f, link, busy, reset, delay).show(&Frame::new())).is_ok()
}
