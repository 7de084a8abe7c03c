//! What goes on the wires, against literals from the datasheets and the vendor's programs. No
//! simulator takes part.

mod bench;
mod commands;
mod links;
mod refresh;
mod vendor;
