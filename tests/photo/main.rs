//! Tests of `Photo` in every colour type, on pictures that they compute.

/// Calls a generic function for one panel of each colour type.
macro_rules! for_every_color_type {
    ($check:ident) => {{
        use gooddisplay_epd::panels::*;
        $check::<Gdey042t81>();
        $check::<gooddisplay_epd::Grey<Gdey042t81>>();
        $check::<Gdeh042z96>();
        $check::<Gdem042f52>();
        $check::<Gdep040e01>();
    }};
}

mod arguments;
mod dots;
mod flat_areas;
mod pages;
mod tones;
