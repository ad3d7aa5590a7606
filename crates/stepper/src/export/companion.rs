//! The files that snippets need beside them. A hall has no network, so the widget makes them itself.

use super::page;
use crate::options::Settings;

const LICENCE: &str = "/*! Queen Layers. MIT OR Apache-2.0. Its fonts are cut from Inter \
    (Copyright 2020 The Inter Project Authors) and JetBrains Mono (Copyright 2020 The JetBrains Mono Project \
    Authors), under the SIL Open Font License 1.1: https://openfontlicense.org */";

/// A file that is the same for every slide.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Companion {
    Script,
    /// The whole stepper with no options. An iframe gives them in its URL.
    Page,
    QuartoPlugin,
}

impl Companion {
    pub fn file_name(self) -> &'static str {
        match self {
            Companion::Script => "queen-layers.js",
            Companion::Page => "queen-layers.html",
            Companion::QuartoPlugin => "plugin.yml",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Companion::Script => "text/javascript",
            Companion::Page => "text/html",
            Companion::QuartoPlugin => "application/yaml",
        }
    }

    /// The file's content. `script` is the code of the running bundle.
    pub fn text(self, script: &str) -> String {
        match self {
            Companion::Script => format!("{LICENCE}\n{script}\n"),
            Companion::Page => page(&Settings::default(), script),
            Companion::QuartoPlugin => {
                format!("name: QueenLayers.reveal\nscript: [{}]\n", Companion::Script.file_name())
            }
        }
    }
}
