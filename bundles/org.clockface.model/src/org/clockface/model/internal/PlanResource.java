package org.clockface.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.clockface.model.ClockfacePackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI form of a plan. It refers by id, and never opens another file or address. */
public final class PlanResource extends XMIResourceImpl {
    private static final int MAX_NESTING = 100;

    public PlanResource() {
        super(URI.createURI("plan.clockface"));
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
        getDefaultLoadOptions().put(OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
        getDefaultLoadOptions()
                .put(OPTION_PARSER_PROPERTIES, Map.of("jdk.xml.maxElementDepth", String.valueOf(MAX_NESTING)));
    }

    /** The check runs before each element, and may throw to end this early. */
    public void save(OutputStream out, Runnable check) throws IOException {
        new XMISaveImpl(createXMLHelper()) {
            @Override
            protected void saveElement(EObject object, EStructuralFeature feature) {
                check.run();
                super.saveElement(object, feature);
            }
        }.save(this, out, getDefaultSaveOptions());
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        // Without the map, each reference would search the whole plan.
        setIntrinsicIDToEObjectMap(new HashMap<>());
        try {
            super.doLoad(in, options);
        } finally {
            setIntrinsicIDToEObjectMap(null);
        }
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new SAXXMIHandler(resource, helper, options) {
                    @Override
                    protected EPackage getPackageForURI(String uri) {
                        // EMF would try to load an unknown package from its schema location.
                        return ClockfacePackage.eNS_URI.equals(uri) ? ClockfacePackage.eINSTANCE : null;
                    }
                };
            }
        };
    }
}
