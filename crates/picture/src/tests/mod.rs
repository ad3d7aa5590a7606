mod palette;
mod typesetting;
