mod ends;
