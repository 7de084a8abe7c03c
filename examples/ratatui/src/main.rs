//! Ratatui's widgets on a simulated GDEY042Z98, through mousefood.

use std::error::Error;

use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdey042z98;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Frame};
use mousefood::embedded_graphics::prelude::RgbColor;
use mousefood::prelude::{ColorTheme, EmbeddedBackend, EmbeddedBackendConfig, Rgb888};
use ratatui::Terminal;
use ratatui::layout::{Constraint, Layout};
use ratatui::style::Color;
use ratatui::widgets::{Block, Gauge, Paragraph, Sparkline};

/// Black on white. The default theme is white on black, like a terminal.
const PAPER: ColorTheme =
    ColorTheme { foreground: Rgb888::BLACK, background: Rgb888::WHITE, ..ColorTheme::ansi() };

fn widgets(frame: &mut ratatui::Frame<'_>, percent: u16) {
    let rows = [Constraint::Length(5), Constraint::Length(5), Constraint::Fill(1)];
    let [top, middle, bottom] = Layout::vertical(rows).areas(frame.area());
    let titled = |title: &'static str| Block::bordered().title(title);

    let weather = Paragraph::new("21.5 C\n48 % humidity\n1013 hPa, rising");
    frame.render_widget(weather.block(titled("Greenhouse")), top);
    let tank = Gauge::default().percent(percent).gauge_style(Color::Red);
    frame.render_widget(tank.block(titled("Water tank")), middle);
    let light =
        Sparkline::default().data((0..64).map(|step| step * (64 - step))).style(Color::Gray);
    frame.render_widget(light.block(titled("Light today")), bottom);
}

/// Shows the widgets once for each level of the tank.
fn show(levels: &[u16]) -> Result<Simulator, Box<dyn Error>> {
    let sim = Simulator::new(Model::GDEY042Z98, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = Epd::new(Gdey042z98, link, sim.busy(), sim.reset(), sim.delay());

    let mut screen = Frame::<Gdey042z98>::new().into_dithered::<Rgb888>();
    let config = EmbeddedBackendConfig { color_theme: PAPER, ..Default::default() };
    let mut terminal = Terminal::new(EmbeddedBackend::new(&mut screen, config))?;

    for &percent in levels {
        terminal.draw(|frame| widgets(frame, percent))?;
        // Refresh here, because mousefood's flush callback cannot return an error.
        epd.show(terminal.backend().display().frame())?;
    }
    Ok(sim)
}

fn main() -> Result<(), Box<dyn Error>> {
    show(&[70])?.glass().save_png("ratatui.png")?;
    println!("Saved ratatui.png");
    Ok(())
}

#[cfg(test)]
mod tests {
    use gooddisplay_epd::TriColor::{Black, Red, White};

    use super::show;

    #[test]
    fn the_glass_shows_the_last_screen_in_three_inks() {
        let (redrawn, fresh) = (show(&[90, 25]).unwrap(), show(&[25]).unwrap());
        assert_eq!(redrawn.violations(), []);
        let glass = redrawn.glass();
        assert!(glass.pixels() == fresh.glass().pixels());

        // Cells are 6x10, so the gauge fills y = 60 to 90, and a quarter of its 64 cells.
        assert_eq!([50, 150, 350].map(|x| glass.pixel(x, 65).unwrap()), [Red, White, White]);
        let count = |ink| glass.pixels().iter().filter(|&&pixel| pixel == ink).count();
        assert_eq!(count(Red) / (6 * 10 * 3), 16);
        assert!(count(Black) > 0 && count(White) > count(Black));
    }
}
