//! Builds the `Mode` for each kind of refresh from the panel's profile, at compile time.

use core::fmt;
use core::marker::PhantomData;

use crate::controller::sequence::Sequence;
use crate::controller::{Chip, Command, Described, Description, Family, Kind, Mode};
use crate::graphics::{Ink, Layout};
use crate::panels::{Controllers, FastUpdate, GreyRefresh, Panel, QuickRefresh};

pub(super) type FamilyOf<P> = <<P as Panel>::Chip as Chip>::Family;
pub(super) type ModeOf<P> = &'static Mode<<P as Panel>::Chip>;

pub(super) fn full<P: Panel>() -> ModeOf<P> {
    struct Full<P>(PhantomData<P>);
    impl<P: Panel> Described<P::Chip> for Full<P> {
        const DESCRIPTION: Description<P::Chip> = describe::<P>(Kind::Full, P::FULL);
    }
    FamilyOf::<P>::mode::<Full<P>>()
}

pub(super) fn fast<P: FastUpdate>() -> ModeOf<P> {
    struct Fast<P>(PhantomData<P>);
    impl<P: FastUpdate> Described<P::Chip> for Fast<P> {
        const DESCRIPTION: Description<P::Chip> = describe::<P>(Kind::Fast, P::UPDATE);
    }
    FamilyOf::<P>::mode::<Fast<P>>()
}

pub(super) fn quick<P: QuickRefresh>() -> ModeOf<P> {
    struct Quick<P>(PhantomData<P>);
    impl<P: QuickRefresh> Described<P::Chip> for Quick<P> {
        const DESCRIPTION: Description<P::Chip> = describe::<P>(Kind::Quick, P::QUICK);
    }
    FamilyOf::<P>::mode::<Quick<P>>()
}

pub(super) fn grey<P: GreyRefresh>() -> ModeOf<P> {
    struct Grey<P>(PhantomData<P>);
    impl<P: GreyRefresh> Described<P::Chip> for Grey<P> {
        const DESCRIPTION: Description<P::Chip> = describe::<P>(
            Kind::Grey { inverted: P::GREY_IS_INVERTED, swapped: P::GREY_IS_SWAPPED },
            P::GREY,
        );
    }
    FamilyOf::<P>::mode::<Grey<P>>()
}

/// Returns a panel's fast mode, for code that has no `FastUpdate` bound.
#[derive(Clone, Copy)]
pub(super) struct FastMode<C: 'static>(pub fn() -> &'static Mode<C>);

/// A panel has only one fast mode, so all values are equal.
impl<C> PartialEq for FastMode<C> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<C> Eq for FastMode<C> {}

impl<C> fmt::Debug for FastMode<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("FastMode")
    }
}

#[cfg(feature = "defmt")]
impl<C> defmt::Format for FastMode<C> {
    fn format(&self, f: defmt::Formatter<'_>) {
        true.format(f);
    }
}

pub(super) const fn deep_sleep<P: Panel>() -> &'static [Command<'static, P::Chip>] {
    const { &[FamilyOf::<P>::DEEP_SLEEP] }
}

const fn describe<P: Panel>(kind: Kind, sequence: Sequence<P::Chip>) -> Description<P::Chip> {
    let () = Layout::<P>::CHECKED;
    let (spec, has_red) = (P::Chip::SPEC, P::Color::HAS_RED);
    assert!(spec.has_red || !has_red, "this chip cannot drive a panel with red");
    assert!(
        P::WIDTH / P::Controllers::COUNT as u16 <= spec.largest.0 && P::HEIGHT <= spec.largest.1,
        "the panel is larger than its chip can drive"
    );
    let has_slave = P::Controllers::COUNT == 2;
    let inks = if P::Color::HAS_SHADES { 2 } else { P::Color::INK_COUNT };
    let worst_case_ms = match sequence.worst_case_ms {
        Some(own) => own,
        None => spec.worst_case_ms,
    };
    Description { kind, sequence, has_red, inks, has_slave, height: P::HEIGHT, worst_case_ms }
}
