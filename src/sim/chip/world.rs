//! What all controllers share: the clock, the test's conditions and the records of the run.

use core::time::Duration;
use std::string::String;
use std::vec::Vec;

use crate::sim::conditions::Conditions;
use crate::sim::model::WaveformKind;
use crate::sim::report::{Counts, Rule, Violation};

#[derive(Debug, Default)]
pub(in crate::sim) struct World {
    pub now: Duration,
    pub conditions: Conditions,
    pub counts: Counts,
    pub violations: Vec<Violation>,
    pub waveforms: Vec<WaveformKind>,
    /// In a replay, the current line of the trace.
    pub line: Option<usize>,
    pub master_outputs_clock: bool,
}

impl World {
    pub fn violation(&self, controller: usize, rule: Rule, message: String) -> Violation {
        Violation { rule, controller, at: self.now, line: self.line, message }
    }

    pub fn report(&mut self, controller: usize, rule: Rule, message: String) {
        self.violations.push(self.violation(controller, rule, message));
    }
}
