mod boxes;
mod fonts;
mod palette;
mod typesetting;
