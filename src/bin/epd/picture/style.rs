//! The options that say how an image becomes a picture.

use std::path::PathBuf;

use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use gooddisplay_epd::Rotation;

use super::look::Look;
use crate::catalogue::{Entry, Inks, PANELS, Refresh};
use crate::error::{Error, Result};

/// How an image is placed on a panel and turned into its inks.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Style {
    /// How to fit the image to the panel
    #[arg(long, value_enum, default_value_t)]
    pub fit: Fit,
    /// Turn the picture clockwise on the panel
    #[arg(long, value_name = "DEGREES", default_value = "0", value_parser = rotations())]
    pub rotate: Rotation,
    #[command(flatten)]
    pub inking: Inking,
}

/// How an image's colours are turned into inks.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Inking {
    /// How to show the colours that the panel lacks
    #[arg(long, value_enum, default_value_t)]
    pub dither: Dither,
    /// Use four shades of grey, on a panel that has a grey refresh
    #[arg(long, alias = "gray")]
    pub grey: bool,
    /// Your panel's measured colours, one ink on each line, such as `red #7E1F16`
    #[arg(long, value_name = "FILE")]
    pub inks: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Fit {
    /// Show the whole image, with white around it
    #[default]
    Contain,
    /// Fill the panel, and crop the image
    Cover,
    /// Fill the panel, and distort the image
    Stretch,
    /// Centre the image without scaling it
    None,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Dither {
    /// Error diffusion, for photos
    #[default]
    Diffuse,
    /// The nearest ink, for logos and text
    Threshold,
}

impl Inking {
    /// The inks of the picture on this panel, and how they look. This reads the `--inks` file.
    pub fn look_on(&self, panel: &Entry) -> Result<Look> {
        Look::new(self.inks_on(panel)?, self.inks.as_deref())
    }

    /// The inks that the picture is made of on this panel.
    pub fn inks_on(&self, panel: &Entry) -> Result<Inks> {
        if !self.grey {
            return Ok(panel.inks);
        }
        if panel.has(Refresh::Grey) {
            return Ok(Inks::Shade);
        }
        let with_grey = PANELS.iter().filter(|panel| panel.has(Refresh::Grey));
        Err(Error::new(
            format!("{} cannot show shades of grey", panel.name),
            format!(
                "Leave out --grey to dither the image. --grey works on {}.",
                with_grey.map(|panel| panel.name).collect::<Vec<_>>().join(", ")
            ),
        ))
    }
}

fn rotations() -> impl TypedValueParser<Value = Rotation> {
    PossibleValuesParser::new(["0", "90", "180", "270"]).map(|degrees| match degrees.as_str() {
        "90" => Rotation::Deg90,
        "180" => Rotation::Deg180,
        "270" => Rotation::Deg270,
        _ => Rotation::Deg0,
    })
}
