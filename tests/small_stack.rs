//! The largest frame on a 32 KiB stack. `.ci/run` also runs this with no optimisation at all.

use std::sync::Mutex;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Frame, TriColor, link::ThreeWire, panels::Gdem1085z51};

static FRAME: Mutex<Frame<Gdem1085z51>> = Mutex::new(Frame::new());

fn draw_and_show(frame: &mut Frame<Gdem1085z51, impl AsRef<[u8]> + AsMut<[u8]>>) {
    let sim = Simulator::new(Model::GDEM1085Z51, Interface::ThreeWire);
    let mut epd = Epd::new(
        Gdem1085z51,
        ThreeWire::dual(sim.spi(), sim.spi2()),
        sim.busy(),
        sim.reset(),
        sim.delay(),
    );
    let Ok(()) = frame.clear(TriColor::Black);
    let Ok(()) = Circle::new(Point::new(600, 160), 160)
        .into_styled(PrimitiveStyle::with_fill(TriColor::Red))
        .draw(frame);
    epd.show(&*frame).unwrap();
    let glass = sim.glass();
    assert_eq!(
        [glass.pixel(680, 240), glass.pixel(0, 0)],
        [Some(TriColor::Red), Some(TriColor::Black)]
    );
}

#[test]
fn static_and_borrowed_frames_need_little_stack() {
    let work = || {
        draw_and_show(&mut FRAME.lock().unwrap());
        draw_and_show(
            &mut Frame::from_buffer(vec![0; Frame::<Gdem1085z51>::BYTES].as_mut_slice()).unwrap(),
        );
    };
    std::thread::Builder::new().stack_size(32 * 1024).spawn(work).unwrap().join().unwrap();
}
