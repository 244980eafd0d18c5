// Where an entry of a list lies in the texture that holds it.
highp ivec2 entry(highp int index) {
    return ivec2(index & 2047, index >> 11);
}
