mod draws;
mod formats;
mod options;
