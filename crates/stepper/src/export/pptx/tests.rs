use super::Presentation;

fn file_with(caption: &str) -> String {
    let mut presentation = Presentation::default();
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
