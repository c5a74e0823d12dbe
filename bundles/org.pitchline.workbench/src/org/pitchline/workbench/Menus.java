package org.pitchline.workbench;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the tool bar. Their ids and groups are the platform's, so that plug-ins can add to them as usual. */
final class Menus extends ActionBarAdvisor {
    private static final List<ActionFactory> CLOSING = List.of(ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    private static final List<ActionFactory> SAVING =
            List.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
    private static final List<ActionFactory> EXCHANGE = List.of(ActionFactory.IMPORT, ActionFactory.EXPORT);
    private static final List<ActionFactory> HISTORY = List.of(ActionFactory.UNDO, ActionFactory.REDO);
    private static final List<ActionFactory> CLIPBOARD = List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE, ActionFactory.SELECT_ALL);

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        var file = new MenuManager(Messages.file, IWorkbenchActionConstants.M_FILE);
        var create = new MenuManager(Messages.newMenu, ActionFactory.NEW.getId());
        create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window()));
        file.add(create);
        file.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        group(file, IWorkbenchActionConstants.CLOSE_EXT, CLOSING);
        group(file, IWorkbenchActionConstants.SAVE_EXT, SAVING);
        group(file, IWorkbenchActionConstants.IMPORT_EXT, EXCHANGE);
        file.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        group(file, IWorkbenchActionConstants.FILE_END, List.of(ActionFactory.QUIT));
        bar.add(file);

        var edit = new MenuManager(Messages.edit, IWorkbenchActionConstants.M_EDIT);
        group(edit, IWorkbenchActionConstants.UNDO_EXT, HISTORY);
        group(edit, IWorkbenchActionConstants.CUT_EXT, CLIPBOARD);
        group(edit, IWorkbenchActionConstants.FIND_EXT, List.of(ActionFactory.FIND));
        edit.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(edit);
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        var window = new MenuManager(Messages.window, IWorkbenchActionConstants.M_WINDOW);
        var views = new MenuManager(Messages.showView, "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window()));
        window.add(views);
        window.add(action(ActionFactory.RESET_PERSPECTIVE));
        group(window, IWorkbenchActionConstants.MB_ADDITIONS, List.of(ActionFactory.PREFERENCES));
        bar.add(window);

        var help = new MenuManager(Messages.help, IWorkbenchActionConstants.M_HELP);
        group(help, IWorkbenchActionConstants.MB_ADDITIONS, List.of(ActionFactory.ABOUT));
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        var tools = new ToolBarManager(SWT.FLAT);
        tools.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        tools.add(action(ActionFactory.SAVE));
        tools.add(new GroupMarker(IWorkbenchActionConstants.SAVE_EXT));
        bar.add(new ToolBarContributionItem(tools, IWorkbenchActionConstants.TOOLBAR_FILE));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    /** Adds a separator, the actions, and a group marker at which plug-ins can add their own. */
    private void group(IContributionManager menu, String id, List<ActionFactory> factories) {
        menu.add(new Separator());
        factories.forEach(factory -> menu.add(action(factory)));
        menu.add(new GroupMarker(id));
    }

    private IAction action(ActionFactory factory) {
        IAction action = getAction(factory.getId());
        if (action == null) {
            action = factory.create(window());
            register(action);
        }
        return action;
    }

    private IWorkbenchWindow window() {
        return getActionBarConfigurer().getWindowConfigurer().getWindow();
    }
}
