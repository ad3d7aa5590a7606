use super::fit::{FRAMES, bounds_of};
use super::{all_words, at, lines};
use crate::options::{Claim, Panel};
use crate::scene::panels::proof;
use crate::scene::stage;
use queens::{EXPERIMENTS, Version};

#[test]
fn every_page_is_whole_and_inside_its_frame() {
    let unshifted = EXPERIMENTS[0].source(Version::Peano);
    let searches = [
        ([("n", "1"), ("source", "")], 3),
        ([("n", "4"), ("source", "")], 0),
        ([("n", "4"), ("source", &unshifted)], 64),
        ([("n", "8"), ("program", "arithmetic")], 1113),
        ([("n", "32"), ("source", "")], 50_000),
        ([("query", "pqs(4,[_,1,_,_],_,_)"), ("source", "")], 0),
    ];
    for ([first, second], step) in searches {
        for &claim in Claim::pages() {
            at(&[first, second, ("claim", claim.into())], step, |view| {
                let page = proof::page(view).unwrap();
                for frame in FRAMES {
                    let picture = stage(view, &[Panel::Proof], frame);
                    let words = all_words(&picture.marks);
                    assert!(words.contains(&format!("{} {}", page.claim, page.words)), "{claim:?} is cut: {words}");
                    for formula in page.notation.iter().chain(&page.captions) {
                        let formula = formula.to_string().replace(' ', "");
                        assert!(words.replace(' ', "").contains(&formula), "{formula} is cut: {words}");
                    }
                    for line in lines(&picture.marks) {
                        let bounds = bounds_of(&line);
                        let is_inside = bounds.x >= 0.0 && bounds.right() <= frame.width;
                        assert!(is_inside && bounds.bottom() <= frame.height, "“{}” at {bounds:?}", line.text);
                    }
                }
            });
        }
    }
}
