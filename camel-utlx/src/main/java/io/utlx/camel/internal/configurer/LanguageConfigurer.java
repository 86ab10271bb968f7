package io.utlx.camel.internal.configurer;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.language.UtlxLanguage;
import org.apache.camel.CamelContext;
import org.apache.camel.spi.PropertyConfigurer;
import org.apache.camel.support.PluginHelper;

/** Sets the language's options under the same names as the component's, by the configurer generated for them. */
public final class LanguageConfigurer implements PropertyConfigurer {
    @Override
    public boolean configure(CamelContext context, Object target, String name, Object value, boolean ignoreCase) {
        UtlxLanguage language = (UtlxLanguage) target;
        if (name.equalsIgnoreCase("importLocation")) {
            language.setImportLocation(context.getTypeConverter().convertTo(String.class, value));
            return true;
        }
        return PluginHelper.getConfigurerResolver(context)
                .resolvePropertyConfigurer(UtlxOptions.class.getName(), context)
                .configure(context, language.getOptions(), name, value, ignoreCase);
    }
}
