package org.pitchline.api.emf;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.pitchline.api.extensions.Extensions;
import org.pitchline.model.io.CatalogFiles;

/**
 * The resource factory that Eclipse is given by extension. EMF has no extension point for a validator, so the first
 * resource registers it. Otherwise a tool that knows nothing of Pitchline would find every drive valid.
 */
public final class InstalledResources implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        EmfRegistration.register(Extensions.calculator(), Extensions.catalogs());
        boolean catalog = CatalogFiles.EXTENSION.equals(uri.fileExtension());
        return (catalog ? EmfRegistration.CATALOGS : EmfRegistration.DRIVES).createResource(uri);
    }
}
