//! Compares what goes on the wires with literal bytes from the datasheets and the vendor's code.
//! These tests do not use the simulator.

mod bench;
mod commands;
mod links;
mod refresh;
mod vendor;
