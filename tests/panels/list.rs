//! The list of panels says what the profiles say.

use std::marker::PhantomData;

use gooddisplay_epd::panels::*;

/// A method of `Asked<P>` is found before one of a trait, if `P` meets its bound.
struct Asked<P>(PhantomData<P>);

macro_rules! refreshes {
    ($($name:ident: $Trait:ident),*) => {
        trait Lacks {
            $(fn $name(&self) -> Option<&'static str> { None })*
        }
        impl<P> Lacks for Asked<P> {}
        $(impl<P: $Trait> Asked<P> {
            fn $name(&self) -> Option<&'static str> { Some(stringify!($name)) }
        })*
    };
}
refreshes!(quick: QuickRefresh, fast: FastUpdate, grey: GreyRefresh);

macro_rules! refreshes_of {
    ($panel:ident) => {{
        let asked = Asked::<$panel>(PhantomData);
        [asked.quick(), asked.fast(), asked.grey()].into_iter().flatten().collect::<Vec<_>>()
    }};
}

#[test]
fn the_list_has_every_profile_and_each_of_its_refreshes() {
    let mut listed = Vec::new();
    macro_rules! each {
        ($panel:ident, $controllers:ident, [$($mode:ident),*]) => {
            let modes: &[&str] = &[$(stringify!($mode)),*];
            assert_eq!(refreshes_of!($panel), modes, stringify!($panel));
            assert_eq!($panel::NAME, stringify!($panel).to_uppercase());
            listed.push(stringify!($panel));
        };
    }
    for_each_panel!(each);
    let chips = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/panels")).unwrap();
    let lists: String = chips
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir() && !path.ends_with("traits"))
        .map(|folder| std::fs::read_to_string(folder.join("mod.rs")).unwrap())
        .collect();
    let exports = lists.lines().filter(|line| line.starts_with("pub use "));
    let mut exported: Vec<_> =
        exports.map(|line| line.rsplit("::").next().unwrap().trim_end_matches(';')).collect();
    exported.sort_unstable();
    listed.sort_unstable();
    assert_eq!(listed, exported);
}
