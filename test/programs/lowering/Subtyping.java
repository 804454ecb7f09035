interface Tame {}
class Animal {}
class Cat extends Animal {}
final class Wolf extends Animal {}

class Subtyping {
    static Cat asCat(Animal animal)
        //@ requires animal instanceof Cat; // twin: "Cat" => "Animal" fails cast
        //@ ensures result == animal;
    {
        return (Cat) animal;
    }

    static void hierarchy(Animal animal)
        //@ requires true;
        //@ ensures true;
    {
        if (animal instanceof Cat) assert !(animal instanceof Wolf);
        if (animal instanceof Wolf) assert !(animal instanceof Tame); // twin: "Wolf" => "Cat" fails assertion
        if (animal instanceof Wolf wolf) assert wolf.getClass() == Wolf.class;
        Animal made = new Cat();
        assert made != animal && !(made instanceof Tame);
    }

    static void store()
        //@ requires true;
        //@ ensures true;
    {
        Animal[] pen = new Animal[1]; // twin: "new Animal" => "new Wolf" fails array-store
        pen[0] = new Cat();
    }

    static void swap(Animal[] pen)
        //@ requires pen[0..2] |-> _;
        //@ ensures pen[0..2] |-> _;
    {
        Animal first = pen[0];
        pen[0] = pen[1]; // twin: "pen[1]" => "new Cat()" fails array-store
        pen[1] = first;
    }
}
