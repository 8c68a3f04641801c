//! Arguments, configuration, progress and exit codes.

use std::ffi::OsString;
use std::process::ExitCode;

/// Runs the command line `args`, whose first item is the program's name.
pub fn run(_args: impl IntoIterator<Item = OsString>) -> ExitCode {
    ExitCode::from(2)
}
