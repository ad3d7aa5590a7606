//! The three lists under the paper's names, each in its layer's colour.

use super::LayerColours;
use picture::{Text, text};
use queens::Layer;

/// `Cs`, `Us` or `Ds`.
pub(super) fn list_name(layer: Layer) -> Text {
    layer.text(layer.list())
}

/// Colours the lists' names in one of our own sentences. Do not use it on a user's text, where `Cs` may mean anything.
pub fn with_list_names(sentence: &str) -> Text {
    let mut whole = Text::default();
    let mut rest = sentence;
    loop {
        let mentions = Layer::ALL.into_iter().filter_map(|layer| Some((rest.find(layer.list())?, layer)));
        let Some((start, layer)) = mentions.min_by_key(|&(start, _)| start) else { break };
        whole.push(&rest[..start]);
        whole.push(list_name(layer));
        rest = &rest[start + layer.list().len()..];
    }
    text![whole, rest]
}
