package org.pitchline.ui.help;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Opens the manual on F1. It needs neither Eclipse's help system nor a browser, which a host may lack. */
public final class Help {
    /** The context in which F1 is bound to the manual. Outside it, a host keeps its own F1. */
    private static final String CONTEXT = "org.pitchline.ui.editing";

    private static final String KEY = Help.class.getName();

    private record Offer(Supplier<Address> address) {}

    private Help() {}

    /** Binds F1 to the manual while an editor or view is active. */
    public static void bindKey(IWorkbenchPartSite site) {
        site.getService(IContextService.class).activateContext(CONTEXT);
    }

    /** Sets what F1 shows in a control, and in its children unless they have help of their own. */
    public static void offer(Control control, Supplier<Address> address) {
        control.setData(KEY, new Offer(address));
    }

    static Address on(Control control) {
        return offeredAt(control).orElse(Topic.TOUR.address());
    }

    /** The help of a control or of its nearest parent that has one. The search ends at the control's window. */
    static Optional<Address> offeredAt(Control control) {
        for (Control each = control; each != null && !(each instanceof Shell); each = each.getParent()) {
            if (each.getData(KEY) instanceof Offer offer) {
                return Optional.of(offer.address().get());
            }
        }
        return Optional.empty();
    }

    /** Shows the Manual view without taking the focus, so that the user can go on typing. */
    static void show(Address address) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            ((ManualView) page.showView(ManualView.ID, null, IWorkbenchPage.VIEW_VISIBLE)).go(address);
        } catch (PartInitException e) {
            ILog.of(Help.class).log(e.getStatus());
        }
    }
}
