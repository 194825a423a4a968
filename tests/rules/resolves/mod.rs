mod custom;
mod external;
mod ordinary;
