//! The one list of panels, for the command and for the tests.

/// Calls the macro `$each` once for each panel, as `$each!(Gdey029t94, one, [quick, fast, grey])`. The
/// arguments are the type, the number of controllers, and the refreshes other than the full one.
///
/// `for_each_panel!($each, with_facts)` passes whole rows of the table instead.
macro_rules! for_each_panel {
    ($each:ident $(, $with_facts:ident)?) => {
        for_each_panel! {
            @rows $each [$($with_facts)?]
            // Type, controllers, diagonal in inches, BUSY's idle level, and each refresh with its
            // usual time in seconds, where a datasheet or another driver gives one.
            Gdew0102i4f,  one, "1.02",  high, [full 4.8, fast 0.34];
            Gdew0102t4,   one, "1.02",  high, [full 3.6, fast 0.34];
            Gdey0154d67,  one, "1.54",  low,  [full 2 to 4, quick 1.5, fast 0.5, grey];
            Gdem0154z90,  one, "1.54",  low,  [full 14];
            Gdem0154f51h, one, "1.54",  high, [full 21 to 26, quick 12];
            Depg0213bn,   one, "2.13",  low,  [full 4.1, fast 0.75];
            Gdey0213b74,  one, "2.13",  low,  [full 2 to 4, quick 1.5, fast 0.5, grey];
            Gdew0213z19,  one, "2.13",  high, [full 17];
            Gdey0213z98,  one, "2.13",  low,  [full 15, quick 8 to 12];
            Gdey0213f51,  one, "2.13",  high, [full 21 to 26];
            Gdew026z39,   one, "2.6",   high, [full 12 to 15];
            Gdey0266t90,  one, "2.66",  low,  [full 2 to 4, quick 1.5, fast 0.5, grey];
            Gdey0266z90,  one, "2.66",  low,  [full 18, quick 9 to 14];
            Gdey0266f51h, one, "2.66",  high, [full 21 to 26];
            Gdey027t91,   one, "2.7",   low,  [full 2 to 4, quick 1.5, fast 0.5, grey];
            Gdem029t94,   one, "2.9",   low,  [full 4.1, quick, fast 0.75, grey];
            Gdew029t5d,   one, "2.9",   high, [full 3.5, fast 0.75];
            Gdey029t94,   one, "2.9",   low,  [full 2 to 4, quick 1.5, fast 0.4, grey];
            Gdeh029z13,   one, "2.9",   high, [full 18];
            Gdey029z95,   one, "2.9",   low,  [full 27, quick 14 to 22];
            Gdey029f51h,  one, "2.9",   high, [full 21 to 26];
            Gdeq031t10,   one, "3.1",   high, [full 2 to 4, quick 1.5, fast 0.7];
            Gdey037t03,   one, "3.7",   high, [full 2 to 4, fast 0.35];
            Gdem0397t81p, one, "3.97",  low,  [full 2 to 4, quick 1.5, fast 0.4, grey];
            Gdep040e01,   one, "4",     high, [full 19];
            Gdew042t2,    one, "4.2",   high, [full 1.6, fast 0.6, grey];
            Gdey042t81,   one, "4.2",   low,  [full 2 to 4, quick 1.5, fast 0.4, grey];
            Gdeh042z96,   one, "4.2",   low,  [full 15 to 20];
            Gdew042z15,   one, "4.2",   high, [full 16];
            Gdey042z98,   one, "4.2",   low,  [full 25, quick 13 to 20];
            Gdem042f52,   one, "4.2",   high, [full 21 to 26, quick 12];
            Gdeq0426t82,  one, "4.26",  low,  [full 2 to 4, quick 1.5, fast 0.6, grey];
            Gdey0583t81,  one, "5.83",  high, [full 2 to 4, quick 1.5, fast 0.5, grey];
            Gdep073e01,   one, "7.3",   high, [full 12.5 to 32];
            Gdew075t7,    one, "7.5",   high, [full 4.2, fast 1.6];
            Gdey075t7,    one, "7.5",   high, [full 2 to 4, quick 1.5, fast 0.45, grey];
            Gdey075z08,   one, "7.5",   high, [full 27, quick 14 to 22];
            Gdem075f52,   one, "7.5",   high, [full 21 to 26, quick 12];
            Gdem1085t51,  two, "10.85", high, [full 4, fast 0.4 to 0.6];
            Gdem1085z51,  two, "10.85", high, [full 20];
            Gdem133t91,   one, "13.3",  low,  [full 4.5, fast 0.6];
        }
    };
    (@rows $each:ident [with_facts] $($rows:tt)*) => {
        $each!($($rows)*)
    };
    (@rows $each:ident [] $(
        $panel:ident, $controllers:ident, $inches:literal, $busy:ident,
        [full $($full:literal)to+ $(, $refresh:ident $($seconds:literal)to*)*];
    )*) => {
        $($each!($panel, $controllers, [$($refresh),*]);)*
    };
}

#[allow(unused_imports, reason = "the tests get the macro through `#[macro_use]`")]
pub(crate) use for_each_panel;
