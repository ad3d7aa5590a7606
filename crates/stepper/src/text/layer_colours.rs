//! The colour of each layer, which is the same on every screen.

use picture::{Accent, Ink, Text, Tone};
use queens::Layer;

pub trait LayerColours: Sized {
    fn accent(self) -> Accent;

    fn ink(self) -> Ink {
        self.accent().ink()
    }

    /// The background of a cell that holds a queen.
    fn tint(self) -> Ink {
        self.accent().tint()
    }

    /// A background between the layer's tint and the colour of a free cell.
    fn faint(self) -> Ink {
        self.accent().faint()
    }

    fn tone(self) -> Tone {
        Tone::Accent(self.accent())
    }

    /// `words` in this layer's colour.
    fn text(self, words: impl Into<String>) -> Text {
        Text::new(self.tone(), words)
    }
}

impl LayerColours for Layer {
    fn accent(self) -> Accent {
        match self {
            Layer::Columns => Accent::Blue,
            Layer::Up => Accent::Orange,
            Layer::Down => Accent::Green,
        }
    }
}
