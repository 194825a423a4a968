/* Runs the main function of a library that it loads, as an editor runs a game. */
#include <dlfcn.h>

int main(int argc, char **argv) {
    void *library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : 0;
    int (*run)(void) = library ? (int (*)(void))dlsym(library, "main") : 0;
    return run ? run() : 1;
}
