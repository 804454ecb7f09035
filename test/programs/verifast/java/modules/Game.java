package game;

import dice.*;

class Game {
    static int share(int points)
    //@ requires true;
    //@ ensures true;
    {
        return points / Die.faces(6); // twin: "(6)" => "(0)" fails precondition // twin: "(6)" => "(6) / (Die.faces(6) - 1)" fails division-by-zero
    }
}
