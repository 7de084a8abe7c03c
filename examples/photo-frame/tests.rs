use embedded_graphics::prelude::*;
use gooddisplay_epd::sim::Power;
use gooddisplay_epd::{Frame, Photo};

use super::*;

fn simulator() -> Simulator {
    Simulator::new(Model::GDEP073E01, Interface::FourWire)
}

#[test]
fn a_received_picture_equals_the_same_photo_in_a_frame() {
    let mut frame = Box::new(Frame::<Gdep073e01>::new());
    let mut errors = [0; Photo::<SixColor>::buffer_len(WIDTH)];
    let mut photo = Photo::new(&mut errors);
    let (mut row, mut file) = ([Rgb888::BLACK; WIDTH], Vec::new());
    for y in 0..=LAST_ROW {
        compute_row(y, &mut row).unwrap();
        photo.draw_row(&mut *frame, Point::new(0, y), &row).unwrap();
        file.extend(row.iter().flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b()]));
    }

    let (sim, mut file) = (simulator(), &file[..]);
    show_on(&sim, |y, row| read_row(&mut file, y, row)).unwrap();
    let glass = sim.glass();
    for point in frame.bounding_box().points() {
        assert_eq!(glass.six_color(point.x as u32, point.y as u32), frame.pixel(point));
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_picture_of_the_wrong_size_is_not_shown_and_the_panel_sleeps() {
    for length in [0, 3 * 800 * 200, 3 * 800 * 480 + 1] {
        let (sim, file) = (simulator(), vec![0x80; length]);
        let mut file = &file[..];
        let error = show_on(&sim, |y, row| read_row(&mut file, y, row)).unwrap_err();
        assert_eq!(error.to_string(), WRONG_SIZE);
        assert_eq!(sim.counts().refreshes, 0);
        assert_eq!(sim.power(), [Power::DeepSleep]);
    }
}
