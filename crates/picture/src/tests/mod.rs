mod fonts;
mod palette;
mod typesetting;
