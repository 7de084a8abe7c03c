//! The panels that the long sweeps run on.

/// Calls a generic function with one panel for each way in which the driver works: each kind of
/// chip, two controllers with and without red, and LUTs from the host. The SSD1680 also stands in
/// for the SSD1681 and the SSD1683.
///
/// Each line adds another copy of the driver to compile, so keep the list short. `for_each_panel!`
/// covers every panel.
macro_rules! each_chip {
    ($test:ident) => {
        $test(gooddisplay_epd::panels::Gdem1085z51);
        $test(gooddisplay_epd::panels::Gdem1085t51);
        $test(gooddisplay_epd::panels::Gdew026z39);
        $test(gooddisplay_epd::panels::Gdew0102i4f);
        $test(gooddisplay_epd::panels::Gdey075t7);
        $test(gooddisplay_epd::panels::Gdew042t2);
        $test(gooddisplay_epd::panels::Gdey037t03);
        $test(gooddisplay_epd::panels::Gdey0213f51);
        $test(gooddisplay_epd::panels::Gdep040e01);
        $test(gooddisplay_epd::panels::Gdeh042z96);
        $test(gooddisplay_epd::panels::Gdey0213b74);
        $test(gooddisplay_epd::panels::Gdem029t94);
        $test(gooddisplay_epd::panels::Gdem0397t81p);
    };
}
