// An enum constant is null until it has been created.

enum Size { SMALL, LARGE }

enum Drink {
    TEA(Size.SMALL, 1),
    JUICE(Size.LARGE, Math.max(1, 2)); // twin: "Math.max(1, 2)" => "EnumCreation.last()" fails unsupported

    final int price;

    Drink(Size size, int price)
    //@ requires size != null;
    //@ ensures this.price |-> _;
    {
        this.price = price; // twin: "= price" => "= EnumCreation.last()" fails unsupported
    }
}

class EnumCreation {
    static int last()
    //@ requires true;
    //@ ensures result == 1; // twin: "== 1" => "== 0" fails postcondition
    {
        return Drink.JUICE.ordinal();
    }

    static int volume(Size size)
    //@ requires size != null; // twin: "size != null" => "true" fails null
    //@ ensures result == (size == Size.SMALL ? 2 : 5);
    {
        return switch (size) {
            case SMALL -> 2;
            case LARGE -> 5;
        };
    }
}
