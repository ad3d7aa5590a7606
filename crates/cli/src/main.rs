//! The program `queen-layers`. It runs the element's exporters and captions with no browser.

mod arguments;
mod console;
mod error;
mod export;
mod files;
mod ignored;
mod output;
mod raster;
mod search;
mod trace;

use error::CommandError;
use std::io::ErrorKind;
use std::process::ExitCode;

fn main() -> ExitCode {
    let outcome = match arguments::command().get_matches().subcommand() {
        Some(("export", matches)) => export::export(matches),
        Some(("trace", matches)) => trace::trace(matches),
        _ => unreachable!("clap requires one of these commands"),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, such as `head`, has all that it wants.
        Err(CommandError::StandardOutput(cause)) if cause.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            console::error(failure.place(), &failure);
            failure.exit_code()
        }
    }
}
