package org.pitchline.ui.help;

/** The parts of the manual that the workbench leads to. */
public enum Topic {
    TOUR("tour.md", ""),
    LAYOUT("tour.md", "lay-out-many-shafts"),
    RESULTS("tour.md", "see-where-a-number-comes-from"),
    NEW_DRIVE("tour.md", "start-a-drive"),
    REPLACING("tour.md", "replace-a-belt"),
    CATALOG_VIEW("tour.md", "browse-the-catalogue"),
    PATH("method.md", "the-belts-path"),
    RATINGS("method.md", "ratings"),
    LOADS("method.md", "loads"),
    MOVING_MASSES("method.md", "linear-drives-and-conveyors-"),
    TENSIONS("method.md", "tensions"),
    ORDER_CODES("method.md", "order-codes"),
    BELTS("catalog.md", ""),
    OWN_BELTS("catalog.md", "your-own-belts"),
    CYCLE("machine.md", "cycle"),
    MOTOR("machine.md", "gear-and-motor"),
    SHAFTS("machine.md", "shafts"),
    TENSION_WINDOW("machine.md", "the-tension-window"),
    ACCURACY("machine.md", "accuracy"),
    SEARCH("search.md", ""),
    REQUIREMENTS("search.md", "requirements"),
    REPORTS("reports.md", "design-report"),
    EXPORT("reports.md", ""),
    WHEELS_FROM_CAD("reports.md", "wheels-from-cad"),
    BATCH("command-line.md", "batch");

    private final Address address;

    Topic(String page, String anchor) {
        address = new Address(page, anchor);
    }

    public Address address() {
        return address;
    }
}
