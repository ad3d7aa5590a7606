//! The ways to arrange panels that are worth trying, those that read best first.

use super::part::Part;
use crate::scene::Place::{self, Code, Detail, Lead, Overview, Side, Strip, Words};
use crate::scene::Wish;
use picture::Size;

/// Bands from top to bottom, each of stacks from left to right.
type Plan = &'static [&'static [&'static [Place]]];

/// For all places but `Detail` and `Side`, which are added around these.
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

/// The lead is tried as tall as an overview and a strip together, and about as tall as an overview.
const LEAD_HEIGHTS: [f32; 2] = [400.0, 270.0];
/// How many details may stand side by side under the rest.
const DETAILS_IN_A_ROW: [usize; 3] = [1, 2, 3];

/// Each holds every panel once.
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

/// One column or two, and no panel that spans both, whose type would dwarf that of the others.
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

/// What a low frame shows before it is scrolled: the lead beside the overview, with the words and without.
/// With no overview, the words stand beside the lead or the code.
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

/// The distinct results of the plans: just `None` if no panel stands in their places.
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

/// The details go under the rest, or else in a column to its right.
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

/// The large figures get a column each, or share one.
fn beside_sides(body: Option<Part>, sides: &[Part]) -> Vec<Option<Part>> {
    if sides.is_empty() {
        return vec![body];
    }
    let body = || body.clone().into_iter();
    vec![Part::row(body().chain(sides.to_vec())), Part::row(body().chain(Part::column(sides.to_vec())))]
}
