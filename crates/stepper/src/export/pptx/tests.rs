use super::PptxWriter;
use crate::options::Aspect;

fn file_with(caption: &str) -> String {
    let mut presentation = PptxWriter::new(Aspect::Wide);
    let mut bytes = presentation.add(b"", "Step 1", caption);
    bytes.extend(presentation.end());
    String::from_utf8_lossy(&bytes).into()
}

#[test]
fn a_caption_stays_text() {
    let file = file_with("<a:t>\"{name}\u{1}\n&{paragraphs}\u{ffff}");
    assert!(file.contains("descr=\"&#60;a:t&#62;&#34;{name} &#10;&#38;{paragraphs} \""), "{file}");
    assert!(file.contains("<a:t>&#60;a:t&#62;&#34;{name} </a:t>"), "{file}");
    assert!(file.contains("<a:t>&#38;{paragraphs} </a:t>"), "{file}");
}

#[test]
fn a_relationship_leads_from_its_own_folder() {
    let file = file_with("");
    for target in ["ppt/presentation.xml", "slides/slide1.xml", "../slides/slide1.xml", "../media/image1.png"] {
        assert!(file.contains(&format!("Target=\"{target}\"")), "{target}");
    }
}

#[test]
fn the_slide_and_its_picture_have_the_chosen_shape() {
    for (aspect, width) in [(Aspect::Wide, 12_192_000), (Aspect::Narrow, 9_144_000)] {
        let mut presentation = PptxWriter::new(aspect);
        let file = [presentation.add(b"", "", ""), presentation.end()].concat();
        let file = String::from_utf8_lossy(&file);
        for element in ["p:sldSz", "a:ext"] {
            assert!(file.contains(&format!("<{element} cx=\"{width}\" cy=\"6858000\"/>")), "{element} of {aspect:?}");
        }
    }
}
