//! Runs wasm-opt and terser from their npm packages. They are optional: without them the script is only larger.

use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::process::Command;

/// The tools' scripts are passed directly to Node, because their launchers in `node_modules/.bin` need a shell on
/// Windows.
const WASM_OPT: &str = "node_modules/binaryen/bin/wasm-opt";
const TERSER: &str = "node_modules/terser/bin/terser";

/// The wasm features that rustc enables by default for wasm32.
const WASM_FEATURES: &str = "--enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext \
    --enable-reference-types --enable-multivalue";
/// The flags for wasm-opt. Similar functions compress better when they are adjacent and not inlined, so inlining is
/// limited and functions are sorted by name. `-g` keeps the names for that.
pub const OPTIMISE: &str = "-g --low-memory-unused --zero-filled-memory --one-caller-inline-max-function-size 16 \
    -Oz --flatten --rereloop -Oz -Oz --reorder-functions-by-name";
const MINIFY: &str = "--compress --mangle --format ascii_only";

/// A token which shows that both packages are installed and that Node runs. Each method rewrites its file in place.
#[derive(Debug)]
pub struct Tools(());

impl Tools {
    pub fn find() -> Option<Tools> {
        let are_installed = Path::new(WASM_OPT).exists() && Path::new(TERSER).exists();
        if are_installed && Command::new("node").arg("--version").output().is_ok() { Some(Tools(())) } else { None }
    }

    pub fn optimise(&self, wasm: &Path) -> Result<()> {
        rewrite(wasm, WASM_OPT, &format!("{WASM_FEATURES} {OPTIMISE}"))
    }

    pub fn minify(&self, script: &Path) -> Result<()> {
        rewrite(script, TERSER, MINIFY)
    }
}

fn rewrite(file: &Path, tool: &str, flags: &str) -> Result<()> {
    let mut command = Command::new("node");
    command.arg(tool).arg(file).args(flags.split_whitespace()).arg("-o").arg(file);
    let status = command.status().context("cannot start node")?;
    ensure!(status.success(), "{tool} failed ({status}); set QUEEN_LAYERS_QUICK=1 to build without it");
    Ok(())
}
