//! `epd check`: the first test of a newly wired panel.

mod busy;
mod report;
mod steps;

use std::time::Duration;

use gooddisplay_epd::Rotation;

use self::report::{Report, usual_time};
use self::steps::Step;
use crate::console::say;
use crate::error::Result;
use crate::picture::Look;
use crate::progress::seconds;
use crate::session::{self, Session};
use crate::{catalogue, driver};

/// The time that the owner gets to look at each picture.
const TIME_TO_LOOK: Duration = Duration::from_secs(5);

const EXAMPLES: &str = "\
Examples:
  epd check --panel gdey042t81 --board waveshare
  epd check --panel gdem042f52 --board inky --trace check.trace
  epd check --panel gdey042t81 --sim glass.png";

/// Test a newly wired panel with each refresh that it has, and print a report
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Continue even if BUSY's idle level is wrong for this panel
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    session: session::Args,
}

pub fn run(args: &Args) -> Result<()> {
    let panel = catalogue::find(&args.session.panel)?;
    let setup = args.session.check(panel, &[])?;
    let steps = steps::steps(panel)?;
    let wiring = setup.wiring.as_ref();
    let mut report = Report { panel, wiring, busy: None, results: Vec::new(), error: None };
    setup.run(&Look::new(panel.inks, None)?, Rotation::Deg0, |session| {
        say(format!(
            "Checking {}. Watch the panel: it shows {} pictures.",
            panel.name,
            steps.len()
        ))?;
        let outcome = test_busy(session, args.force, &mut report)
            .and_then(|()| show_steps(session, &steps, &mut report));
        report.error = outcome.clone().err();
        let printed = say(format!(
            "\nPaste this report into an issue, whether the panel worked or not:\n\n{}",
            report.to_string().trim_end()
        ));
        outcome.and(printed)
    })
}

fn test_busy(session: &Session<'_>, force: bool, report: &mut Report<'_>) -> Result<()> {
    let reading = busy::read(&session.wires).map_err(driver::pin_failed)?;
    report.busy = Some(reading);
    let expected = busy::level(report.panel.busy_idles_high);
    say(format!("\nAfter a reset, BUSY {reading}. On this panel it should idle {expected}."))?;
    if reading.follows_the_pull() {
        say(
            "That is normal on a colour Inky. Elsewhere it suggests no panel, supply or BUSY wire.",
        )?;
    }
    if force { Ok(()) } else { reading.fits(report.panel) }
}

fn show_steps<'a>(
    session: &mut Session<'_>,
    steps: &'a [Step],
    report: &mut Report<'a>,
) -> Result<()> {
    for (place, step) in steps.iter().enumerate() {
        if place > 0 {
            session.pause(TIME_TO_LOOK);
        }
        let times = session.refresh(step.refresh, &step.frame)?;
        report.results.push((step, times));
        say(format!(
            "\n{}. The {} refresh took {} (usual: {}).\n  You should see {}",
            place + 1,
            step.refresh,
            seconds(times.busy),
            usual_time(report.panel, step),
            step.should_show
        ))?;
    }
    Ok(())
}
