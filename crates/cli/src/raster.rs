//! Turns a picture into pixels by drawing its SVG with resvg.
//!
//! It uses only the fonts that the page has too, so the pixels do not depend on the machine.

use crate::error::CommandError;
use picture::fonts::FontFile;
use picture::{ColourScheme, Size, svg_file};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Source;
use resvg::usvg::{FontResolver, Options, Tree};
use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};
use stepper::export::list_characters;
use stepper::scene::Picture;

const NEVER_POISONED: &str = "only one thread takes the lock";

pub struct Rasteriser {
    options: Options<'static>,
    /// The characters that no font has. resvg's callback fills it in, and must be `Sync`.
    missing: Arc<Mutex<BTreeSet<char>>>,
}

impl Rasteriser {
    pub fn new() -> Rasteriser {
        let mut options = Options::default();
        for file in FontFile::ALL {
            options.fontdb_mut().load_font_source(Source::Binary(Arc::new(file.bytes())));
        }
        let missing = Arc::<Mutex<BTreeSet<char>>>::default();
        let noted = missing.clone();
        let fall_back = FontResolver::default_fallback_selector();
        options.font_resolver.select_fallback = Box::new(move |character, tried, fonts| {
            let font = fall_back(character, tried, fonts);
            if font.is_none() {
                noted.lock().expect(NEVER_POISONED).insert(character);
            }
            font
        });
        Rasteriser { options, missing }
    }

    /// `pixels` has the same shape as the picture.
    pub fn draw(&self, picture: &Picture, pixels: Size, scheme: ColourScheme) -> Result<Pixmap, CommandError> {
        let tree = Tree::from_str(&svg_file(picture, scheme), &self.options)
            .map_err(|cause| CommandError::Drawing(cause.to_string()))?;
        let mut pixmap = Pixmap::new(pixels.width as u32, pixels.height as u32)
            .ok_or_else(|| CommandError::Drawing("it has no area".into()))?;
        let scale = Transform::from_scale(pixels.width / picture.size.width, pixels.height / picture.size.height);
        resvg::render(&tree, scale, &mut pixmap.as_mut());
        Ok(pixmap)
    }

    /// Names the characters that could not be drawn, if there were any.
    pub fn warning(&self) -> Option<String> {
        let missing = self.missing.lock().expect(NEVER_POISONED);
        (!missing.is_empty()).then(|| {
            format!(
                "The built-in fonts lack some characters, such as {}, so boxes are drawn in their place. \
                An SVG file keeps them as text.",
                list_characters(missing.iter().copied())
            )
        })
    }
}
