//! Trunk's last stage: packs the wasm and its glue into one classic script, which also runs from disk.
//! Trunk starts it in the root of the checkout. docs/building.md describes the environment variables.

mod cache;
mod gzip;
mod imports;
mod npm;
mod script;
mod sections;

use anyhow::{Context, Result};
use cache::Cache;
use npm::Tools;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The files that Trunk has staged. The packed script overwrites the glue, which has the same name.
const WASM: &str = "queen-layers_bg.wasm";
const SCRIPT: &str = "queen-layers.js";

/// The project's own scripts. They are appended to wasm-bindgen's glue in this order, and share its scope.
const OWN_SCRIPTS: [&str; 9] = [
    "static/surroundings.js",
    "static/element.js",
    "static/reveal/fragments.js",
    "static/reveal/walk.js",
    "static/reveal/mirror.js",
    "static/reveal/live-deck.js",
    "static/reveal/print.js",
    "static/reveal/plugin.js",
    "static/main.js",
];

/// The live-reload address. Only `trunk serve` puts it in the page, so it identifies a development build.
const RELOAD_SOCKET: &str = ".well-known/trunk/ws";

fn main() -> Result<()> {
    let staging = PathBuf::from(env::var_os("TRUNK_STAGING_DIR").context("this is Trunk's hook: run `trunk build`")?);
    let wasm_path = staging.join(WASM);
    let script_path = staging.join(SCRIPT);

    let is_served = read_text(&staging.join("index.html"))?.contains(RELOAD_SOCKET);
    let tools = if is_served || is_set("QUEEN_LAYERS_QUICK") { None } else { Tools::find() };

    // The cache is next to this executable, in Cargo's target folder.
    let cache = Cache::new(env::current_exe()?.with_file_name("cache"));

    let mut wasm = read(&wasm_path)?;
    if let Some(tools) = &tools {
        wasm = cache.get_or_make("optimised", &[npm::OPTIMISE.as_bytes(), &wasm].concat(), || {
            tools.optimise(&wasm_path)?;
            read(&wasm_path)
        })?;
    }
    if !is_set("QUEEN_LAYERS_NAMES") {
        wasm = sections::strip_custom(&wasm)?;
    }
    let mut code = read_code(&script_path)?;
    imports::renumber(&mut wasm, &mut code);

    let packed_wasm = if tools.is_some() {
        cache.get_or_make("packed", &wasm, || Ok(gzip::thoroughly(&wasm)?))?
    } else {
        gzip::quickly(&wasm)?
    };
    write(&script_path, &script::function(&code))?;
    if let Some(tools) = &tools {
        tools.minify(&script_path)?;
    }
    let script = script::assemble(&read_text(&script_path)?, &packed_wasm);
    script::check(&script)?;
    write(&script_path, &script)?;
    fs::remove_file(&wasm_path).with_context(|| format!("cannot remove {}", wasm_path.display()))
}

fn read_code(glue_path: &Path) -> Result<String> {
    let mut code = read_text(glue_path)?;
    for path in OWN_SCRIPTS {
        code.push('\n');
        code.push_str(&read_text(Path::new(path))?);
    }
    Ok(code)
}

fn is_set(variable: &str) -> bool {
    env::var_os(variable).is_some_and(|value| !value.is_empty())
}

fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn read_text(path: &Path) -> Result<String> {
    String::from_utf8(read(path)?).with_context(|| format!("{} is not UTF-8", path.display()))
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}
