//! The candidate arrangements of the panels, with the most readable first.

use super::part::Part;
use crate::scene::Place::{self, Code, Detail, Lead, Overview, Side, Strip, Words};
use crate::scene::Wish;
use picture::Size;

/// A plan lists bands from top to bottom. A band lists stacks from left to right, and a stack lists places.
type Plan = &'static [&'static [&'static [Place]]];

/// The plans cover every place except `Detail` and `Side`, whose panels are added around the result.
const PLANS: [Plan; 8] = [
    &[&[&[Lead], &[Overview, Strip]], &[&[Code], &[Words]]],
    &[&[&[Lead], &[Overview]], &[&[Strip]], &[&[Code], &[Words]]],
    &[&[&[Lead], &[Overview, Strip, Code, Words]]],
    &[&[&[Lead], &[Overview, Words]], &[&[Strip]], &[&[Code]]],
    &[&[&[Lead], &[Code, Words]], &[&[Overview]], &[&[Strip]]],
    &[&[&[Lead], &[Overview, Strip]], &[&[Code]], &[&[Words]]],
    &[&[&[Lead], &[Overview]], &[&[Strip]], &[&[Code]], &[&[Words]]],
    &[&[&[Lead]], &[&[Overview]], &[&[Strip]], &[&[Code]], &[&[Words]]],
];

/// The heights to try for the lead: that of an overview and a strip together, and about that of an overview.
const LEAD_HEIGHTS: [f32; 2] = [400.0, 270.0];
/// How many detail panels may stand side by side under the other panels.
const DETAILS_IN_A_ROW: [usize; 3] = [1, 2, 3];

/// All the candidate arrangements. Each holds every panel once.
pub fn arrangements(wishes: &[Wish]) -> Vec<Part> {
    let details = panels_at(Detail, wishes);
    let sides = panels_at(Side, wishes);
    let is_all_words = !wishes.iter().any(|wish| matches!(wish.place, Lead | Overview | Strip));
    let mut bodies = if is_all_words && !sides.is_empty() && !details.is_empty() {
        columns_of_words(wishes, &details)
    } else {
        mains(wishes).into_iter().flat_map(|main| with_details(main, &details)).collect()
    };
    let mut all: Vec<Part> = bodies.iter().flat_map(|body| beside_sides(body.clone(), &sides)).flatten().collect();
    // In a tall frame the large figures go under the rest. Two columns of words leave them more height than one.
    if is_all_words {
        bodies.reverse();
    }
    if let Some(sides) = Part::row(sides.clone()) {
        all.extend(bodies.into_iter().flatten().filter_map(|body| Part::column([body, sides.clone()])));
    }
    all.extend(words_above_details(wishes, &details).filter(|_| sides.is_empty()));
    all
}

/// Arranges the text panels in one column and in two. No panel spans both columns, since its font would then be much
/// larger than the others'.
fn columns_of_words(wishes: &[Wish], details: &[Part]) -> Vec<Option<Part>> {
    let main = [panels_at(Code, wishes), panels_at(Words, wishes)].concat();
    let one = Part::column([&main, details].concat());
    let two = Part::row(Part::column(main).into_iter().chain(Part::column(details.to_vec())));
    vec![one, two]
}

/// Two columns: the lead above the code, and the words above the details.
fn words_above_details(wishes: &[Wish], details: &[Part]) -> Option<Part> {
    let has_figures = wishes.iter().any(|wish| matches!(wish.place, Overview | Strip));
    if has_figures || details.is_empty() {
        return None;
    }
    let wishes = &with_lead_height(wishes, LEAD_HEIGHTS[1]);
    let left = Part::column([panels_at(Lead, wishes), panels_at(Code, wishes)].concat());
    let right = Part::column([&panels_at(Words, wishes), details].concat());
    Part::row(left.into_iter().chain(right))
}

/// The candidates for what a short frame shows before it is scrolled: the lead beside the overview, with and without
/// the words. If there is no overview, the words stand beside the lead or the code.
pub fn first_screens(wishes: &[Wish]) -> Vec<Part> {
    let overview = panels_at(Overview, wishes);
    if overview.is_empty() {
        let figure = panels_at(Lead, wishes).into_iter().chain(panels_at(Code, wishes)).next();
        let words = panels_at(Words, wishes).into_iter().next();
        return Vec::from_iter(figure.zip(words).and_then(|(figure, words)| Part::row([figure, words])));
    }
    let beside_lead = |column: Vec<Part>| Part::row(panels_at(Lead, wishes).into_iter().chain(Part::column(column)));
    let with_words = [overview.clone(), panels_at(Words, wishes)].concat();
    [with_words, overview].into_iter().filter_map(beside_lead).collect()
}

fn panels_at(place: Place, wishes: &[Wish]) -> Vec<Part> {
    let here = wishes.iter().enumerate().filter(|(_, wish)| wish.place == place);
    here.map(|(request, wish)| Part::panel(request, wish.size)).collect()
}

/// The distinct arrangements that the plans give. The only entry is `None` if no panel has a place in them.
fn mains(wishes: &[Wish]) -> Vec<Option<Part>> {
    let variants = LEAD_HEIGHTS.map(|height| with_lead_height(wishes, height));
    let mut mains = Vec::new();
    for plan in PLANS {
        for wishes in &variants {
            let stack = |places: &&[Place]| Part::column(places.iter().flat_map(|&place| panels_at(place, wishes)));
            let band = |stacks: &&[&[Place]]| Part::row(stacks.iter().filter_map(stack));
            let main = Part::column(plan.iter().filter_map(band));
            if !mains.contains(&main) {
                mains.push(main);
            }
        }
    }
    mains
}

fn with_lead_height(wishes: &[Wish], height: f32) -> Vec<Wish> {
    let mut wishes = wishes.to_vec();
    for wish in wishes.iter_mut().filter(|wish| wish.place == Lead) {
        wish.size = Size::new(height * wish.size.width / wish.size.height, height);
    }
    wishes
}

/// The ways to add the detail panels: under `main`, or in a column to its right.
fn with_details(main: Option<Part>, details: &[Part]) -> Vec<Option<Part>> {
    if details.is_empty() {
        return vec![main];
    }
    let mut ways = Vec::new();
    for across in DETAILS_IN_A_ROW.into_iter().filter(|&across| across <= details.len()) {
        let rows = details.chunks(across).filter_map(|row| Part::row(row.to_vec()));
        ways.push(Part::column(main.clone().into_iter().chain(rows)));
    }
    ways.push(Part::row(main.into_iter().chain(Part::column(details.to_vec()))));
    ways
}

/// The ways to add the side panels to the right of `body`: in a column each, or in one shared column.
fn beside_sides(body: Option<Part>, sides: &[Part]) -> Vec<Option<Part>> {
    if sides.is_empty() {
        return vec![body];
    }
    let body = || body.clone().into_iter();
    vec![Part::row(body().chain(sides.to_vec())), Part::row(body().chain(Part::column(sides.to_vec())))]
}
