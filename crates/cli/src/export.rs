//! `queen-layers export`: writes a file with the same exporters as the page.

use crate::console::{self, ProgressLine};
use crate::error::CommandError;
use crate::ignored;
use crate::output::OutputTarget;
use crate::raster::Rasteriser;
use crate::search::{LimitedSearch, MAX_STEPS, searching};
use clap::ArgMatches;
use flate2::Compression;
use flate2::write::ZlibEncoder;
use picture::{ColourScheme, Size};
use prolog::Position;
use prolog::timeline::{Range, Stops, SubtreeSizes, Target, finish};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::pin::pin;
use std::task::{Context, Waker};
use stepper::export::{Export, ExportHost, ExportInput, Format, MAX_FRAMES, ViewState};
use stepper::options::{OneOf, Panel, Syntax, Theme};
use stepper::problem::{Comparison, MOST_COMPARED_STEPS};
use stepper::scene::{MAX_FIGURE_STEPS, Picture};
use stepper::text::{count, grouped};

const FORMATS: &str = "svg, png, tikz, pptx, gif, zip or beamer";

pub fn export(matches: &ArgMatches) -> Result<(), CommandError> {
    let path = matches.get_one::<PathBuf>("output").expect("clap requires the output");
    let format = choose_format(path, matches.get_one::<String>("format"))?;
    let destination = OutputTarget::new(path, &crate::search::program_paths(matches))?;
    let mut search = LimitedSearch::start(matches)?;
    search.require_whole_program()?;

    let stop = search.go(search.options.start.clone(), search.options.range)?;
    let mut comparison = Comparison::new(MOST_COMPARED_STEPS);
    comparison.follow(search.options.request(), Some(&search.problem));
    let input = ExportInput {
        problem: &search.problem,
        timeline: &search.timeline,
        stop: &stop,
        options: search.options.clone(),
        view_state: ViewState::default(),
        comparison: &comparison,
        subtree_sizes: &SubtreeSizes::default(),
    };
    // There is no system theme to follow, and most exports are for print.
    let scheme = if search.options.theme == Theme::Dark { ColourScheme::Dark } else { ColourScheme::Light };
    let export = Export::new(format, input, scheme).expect("HTML has been refused");

    ignored::warn_for_export(matches, &search, &export);
    search.warn_if_range_is_past_the_end(&stop.after);
    if export.walks_steps() {
        check_range(&mut search)?;
    } else {
        warn_if_step_differs(&search, &stop.after);
        if export.panels().contains(&Panel::Sld) {
            warn_about_tree(&mut search, export.is_figure());
        }
    }

    let mut host = NativeHost { file: Vec::new(), rasteriser: Rasteriser::new(), progress: ProgressLine::start() };
    let warnings = block_on(export.write(&mut host))?;
    let NativeHost { file, rasteriser, progress } = host;
    drop(progress);
    for warning in warnings.iter().map(ToString::to_string).chain(rasteriser.warning()) {
        console::warn(Some(&path.display().to_string()), warning);
    }
    destination.write(&file)
}

fn choose_format(path: &Path, flag: Option<&String>) -> Result<Format, CommandError> {
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    let name = match flag {
        Some(name) => name.as_str(),
        None if ending.eq_ignore_ascii_case("tex") => Format::Tikz.name(),
        None => &ending,
    };
    Err(CommandError::Usage(match (OneOf.parse(name), flag) {
        (Ok(Format::Html), _) => "The command line cannot write html. Use Share in the page for that.".into(),
        (Ok(format), _) => return Ok(format),
        (Err(_), Some(name)) => format!("The format must be {FORMATS}, not “{name}”."),
        (Err(_), None) => format!(
            "The ending of {} names no format. Use .svg, .png, .tex, .pptx, .gif or .zip, or give --format.",
            path.display()
        ),
    }))
}

/// Finds the end of the range before anything is drawn, since the exporter itself would follow an endless search.
fn check_range(search: &mut LimitedSearch) -> Result<(), CommandError> {
    let range = search.options.range;
    let mut stops = Stops::new(range, search.options.stride(), MAX_FRAMES);
    let mut progress = ProgressLine::start();
    while stops.advance(&mut search.timeline).is_pending() {
        if range.is_open() && stops.step_reached().saturating_sub(range.from) >= MAX_STEPS {
            return Err(CommandError::TooManySteps(MAX_STEPS));
        }
        progress.update(|| searching(stops.step_reached()));
    }
    match stops.found().last() {
        Some(last) if last.after.step < range.to && last.after.answers == last.before.answers => {
            search.require_no_fault_at(&last.after)
        }
        _ => Ok(()),
    }
}

/// Warns if the range or the end of the search has kept the picture from the step that was asked for.
fn warn_if_step_differs(search: &LimitedSearch, here: &Position) {
    let step = grouped(here.step);
    let is_last = search.timeline.is_last(here);
    let message = match search.options.start {
        Target::Step(wanted) if wanted == here.step || search.options.start == Target::END => return,
        Target::Answer(wanted) if wanted == here.answers && search.options.range.from < here.step => return,
        Target::Answer(_) if is_last => {
            format!("The search has {}. Its last step, {step}, is drawn.", count(here.answers, "answer"))
        }
        _ if here.step < search.options.range.from => return,
        _ if is_last => format!("The search ends at step {step}, so that step is drawn."),
        _ => format!("Step {step} is drawn, to keep within --from and --to."),
    };
    console::warn(None, message);
}

/// An SLD tree can show later steps than the chosen one. It may end at a run-time error, or be cut short.
fn warn_about_tree(search: &mut LimitedSearch, is_figure: bool) {
    match search.go(Target::Step(MAX_FIGURE_STEPS as u64 + 1), Range::ALL) {
        Err(failure) => console::warn(failure.place(), &failure),
        Ok(stop) if is_figure && !search.timeline.is_last(&stop.after) => {
            console::warn(
                None,
                format!("The search goes on, and a figure is limited to its first {MAX_FIGURE_STEPS} steps."),
            );
        }
        Ok(_) => {}
    }
}

/// Runs a future that never waits for anything.
fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    finish(|| future.as_mut().poll(&mut Context::from_waker(Waker::noop())))
}

/// Keeps the file in memory, so that a failure or Ctrl-C leaves nothing on disk.
struct NativeHost {
    file: Vec<u8>,
    rasteriser: Rasteriser,
    progress: ProgressLine,
}

impl ExportHost for NativeHost {
    type Error = CommandError;

    fn append(&mut self, bytes: &[u8]) -> Result<(), CommandError> {
        self.file.extend_from_slice(bytes);
        Ok(())
    }

    async fn append_png(&mut self, picture: &Picture, pixels: Size, scheme: ColourScheme) -> Result<(), CommandError> {
        let png = self.rasteriser.draw(picture, pixels, scheme)?.encode_png();
        self.append(&png.map_err(|cause| CommandError::Drawing(cause.to_string()))?)
    }

    async fn rasterise(
        &mut self,
        picture: &Picture,
        pixels: Size,
        scheme: ColourScheme,
    ) -> Result<Vec<u8>, CommandError> {
        // A slide is opaque, so its premultiplied colours are its plain ones.
        Ok(self.rasteriser.draw(picture, pixels, scheme)?.take())
    }

    async fn compress(&mut self, bytes: &[u8]) -> Result<Vec<u8>, CommandError> {
        let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
        encoder
            .write_all(bytes)
            .and_then(|()| encoder.finish())
            .map_err(|cause| CommandError::Drawing(cause.to_string()))
    }

    async fn pause(&mut self, progress: impl FnOnce() -> String) -> Result<(), CommandError> {
        self.progress.update(progress);
        Ok(())
    }
}
