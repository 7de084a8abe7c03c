//! The one list of panels for the examples and the tests.

/// Calls the macro `$each` once for each panel, with its type, its controllers, and the refreshes
/// that it has beside the full one.
macro_rules! for_each_panel {
    ($each:ident) => {
        $each!(Depg0213bn, one, [fast]);
        $each!(Gdeh029z13, one, []);
        $each!(Gdeh042z96, one, []);
        $each!(Gdem0154f51h, one, [quick]);
        $each!(Gdem0154z90, one, []);
        $each!(Gdem029t94, one, [quick, fast, grey]);
        $each!(Gdem0397t81p, one, [quick, fast, grey]);
        $each!(Gdem042f52, one, [quick]);
        $each!(Gdem075f52, one, [quick]);
        $each!(Gdem1085t51, two, [fast]);
        $each!(Gdem1085z51, two, []);
        $each!(Gdem133t91, one, [fast]);
        $each!(Gdeq031t10, one, [quick, fast]);
        $each!(Gdeq0426t82, one, [quick, fast, grey]);
        $each!(Gdew0102i4f, one, [fast]);
        $each!(Gdew0102t4, one, [fast]);
        $each!(Gdew0213z19, one, []);
        $each!(Gdew026z39, one, []);
        $each!(Gdew029t5d, one, [fast]);
        $each!(Gdew042t2, one, [fast, grey]);
        $each!(Gdew042z15, one, []);
        $each!(Gdew075t7, one, [fast]);
        $each!(Gdey0154d67, one, [quick, fast, grey]);
        $each!(Gdey0213b74, one, [quick, fast, grey]);
        $each!(Gdey0213f51, one, []);
        $each!(Gdey0213z98, one, [quick]);
        $each!(Gdey0266f51h, one, []);
        $each!(Gdey0266t90, one, [quick, fast, grey]);
        $each!(Gdey0266z90, one, [quick]);
        $each!(Gdey027t91, one, [quick, fast, grey]);
        $each!(Gdey029f51h, one, []);
        $each!(Gdey029t94, one, [quick, fast, grey]);
        $each!(Gdey029z95, one, [quick]);
        $each!(Gdey037t03, one, [fast]);
        $each!(Gdey042t81, one, [quick, fast, grey]);
        $each!(Gdey042z98, one, [quick]);
        $each!(Gdey0583t81, one, [quick, fast, grey]);
        $each!(Gdey075t7, one, [quick, fast, grey]);
        $each!(Gdey075z08, one, [quick]);
    };
}
