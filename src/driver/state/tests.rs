//! The table at the head of `state.rs`, checked from every state with no I/O.

use super::Activity::*;
use super::*;
use crate::panels::Gdey0213b74 as P;

const AREA: Region = Region::new(8, 2, 40, 9);
const ACTIVITIES: [Activity; 9] =
    [New, Unknown, Standby, Asleep, Working, Starting, Refreshing, PoweringDown, Rewriting];

fn every_state() -> impl Iterator<Item = State<P>> {
    ACTIVITIES.into_iter().flat_map(|activity| {
        [Ram::Lost, Ram::Equal, Ram::Stale(AREA)].into_iter().flat_map(move |ram| {
            [false, true].map(|is_panel_in_doubt| State {
                activity,
                ram,
                is_panel_in_doubt,
                ..State::NEW
            })
        })
    })
}

fn wake_for_picture(state: &mut State<P>) {
    state.waking_began(ResetFor::Refresh);
}

fn cells(state: &State<P>) -> (Activity, Ram, bool) {
    (state.activity, state.ram, state.is_panel_in_doubt)
}

/// One row of the table, in which `None` is an empty cell.
#[track_caller]
fn row(
    event: fn(&mut State<P>),
    activity: Option<Activity>,
    ram: Option<Ram>,
    doubt: Option<bool>,
) {
    for mut state in every_state() {
        let old = cells(&state);
        event(&mut state);
        let expected = (activity.unwrap_or(old.0), ram.unwrap_or(old.1), doubt.unwrap_or(old.2));
        assert_eq!(cells(&state), expected, "from {old:?}");
    }
}

#[test]
fn these_events_do_the_same_in_every_state() {
    let (lost, equal) = (Some(Ram::Lost), Some(Ram::Equal));
    row(|s| s.reset_began(ResetFor::Refresh), Some(Working), lost, None);
    row(|s| s.reset_began(ResetFor::Patch), Some(Working), lost, None);
    row(|s| s.reset_began(ResetFor::Commands), Some(Working), lost, None);
    row(|s| s.reset_began(ResetFor::Failure(BusyDoubt::None)), Some(Working), lost, None);
    row(|s| s.reset_began(ResetFor::PowerOff), None, None, None);
    row(|s| s.waking_began(ResetFor::Commands), None, None, None);
    row(State::waking_was_skipped, Some(Working), None, None);
    row(|s| s.planes_were_written(Ram::Stale(AREA)), None, Some(Ram::Stale(AREA)), None);
    row(State::refresh_is_starting, Some(Starting), None, Some(true));
    row(State::refresh_began, Some(Refreshing), None, None);
    row(State::refresh_ended, Some(PoweringDown), None, None);
    row(|s| s.came_to_rest(Rest::Standby), Some(Standby), None, None);
    row(|s| s.came_to_rest(Rest::DeepSleep), Some(Asleep), None, None);
    row(|s| s.picture_was_shown(modes::fast::<P>()), None, None, Some(false));
    row(|s| s.picture_was_shown(modes::grey::<P>()), None, None, Some(true));
    row(State::rewrite_began, Some(Rewriting), lost, Some(true));
    row(State::rewrite_ended, None, equal, Some(false));
    row(State::users_command_is_sent, None, None, Some(true));
    row(State::ram_was_given_up, None, lost, None);
}

#[test]
fn these_events_move_only_a_new_driver() {
    assert_eq!(cells(&State::NEW), (New, Ram::Lost, false));
    let events = [wake_for_picture, State::nothing_was_started, State::resumed];
    for (event, activity) in events.into_iter().zip([Unknown, Unknown, Refreshing]) {
        for mut state in every_state() {
            let old = cells(&state);
            event(&mut state);
            let moved = (activity, old.1, old.2 || activity == Refreshing);
            assert_eq!(cells(&state), if old.0 == New { moved } else { old });
        }
    }
}

#[test]
fn the_users_word_on_the_ram_counts_unless_the_driver_knows_better() {
    for sleep_keeps_ram in [false, true] {
        for activity in ACTIVITIES {
            let mut state = State::<P> { activity, ..State::NEW };
            state.ram_was_assumed_equal(sleep_keeps_ram);
            let is_believed = [New, Unknown, Standby].contains(&activity)
                || activity == Asleep && sleep_keeps_ram;
            assert_eq!(state.ram == Ram::Equal, is_believed, "{activity:?}");
            assert_eq!(state.is_assumed_awake(), [New, Unknown].contains(&activity));
        }
    }
    for mut state in every_state() {
        let old = cells(&state);
        state.call_failed();
        state.ram_was_assumed_equal(true);
        assert_eq!(cells(&state), old);
    }
    for proof in [State::reset_pin_is_pulsed, State::refresh_began] {
        let mut state = State::<P>::NEW;
        state.ram_was_assumed_equal(false);
        proof(&mut state);
        assert!(!state.is_assumed_awake());
    }
}

#[test]
fn each_activity_says_what_is_left_to_do() {
    use LeftToDo::*;
    for (activity, left, was_interrupted) in [
        (New, Nothing, false),
        (Unknown, Nothing, false),
        (Standby, Nothing, false),
        (Asleep, Nothing, false),
        (Working, Abandon, true),
        (Starting, Abandon, true),
        (Refreshing, FinishRefresh, false),
        (PoweringDown, PowerDown, true),
        (Rewriting, PowerDown, true),
    ] {
        let mut state = State::<P> { activity, ..State::NEW };
        assert_eq!((state.left_to_do(), state.was_interrupted()), (left, was_interrupted));
        wake_for_picture(&mut state);
        assert_eq!(state.left_to_do(), Abandon);
        state.picture_was_unchanged();
        assert_eq!(state.left_to_do(), left);
    }
}

#[test]
fn the_ram_is_usable_only_at_rest_and_with_the_panel_not_in_doubt() {
    for state in every_state() {
        let is_usable =
            [New, Unknown, Standby, Asleep].contains(&state.activity) && !state.is_panel_in_doubt;
        assert_eq!(state.usable_ram(), if is_usable { state.ram } else { Ram::Lost });
    }
}

#[test]
fn an_empty_stale_region_is_equal() {
    assert_eq!(Ram::stale_in(Region::EMPTY), Ram::Equal);
    assert_eq!(Ram::stale_in(Region::new(8, 5, 40, 5)), Ram::Equal);
    assert_eq!(Ram::stale_in(AREA), Ram::Stale(AREA));
}
