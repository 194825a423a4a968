mod first_use;
